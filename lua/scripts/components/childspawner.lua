-- A home for several creatures, with a reserve that comes out only in emergencies.
-- Children inside are only a count; they become entities on leaving and are removed on returning.
local household = require("components/shared/household")
local order = require("util/order")
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local DOOR_CLEARANCE = 0.5
local PLAYER_TAGS, GHOST_TAGS = { "player" }, { "playerghost" }

-- The fields that describe each of the two broods.
local REGULAR = { inside = "childreninside", outside = "childrenoutside", count = "numchildrenoutside" }
local EMERGENCY =
    { inside = "emergencychildreninside", outside = "emergencychildrenoutside", count = "numemergencychildrenoutside" }

---@class ChildSpawner
local ChildSpawner = Class(function(self, inst)
    self.inst, self.childname, self.rarechildchance = inst, "", 0.1
    self.childreninside, self.maxchildren = 1, 0
    self.emergencychildreninside, self.maxemergencychildren = 0, 0
    for _, brood in ipairs({ REGULAR, EMERGENCY }) do
        self[brood.outside], self[brood.count] = {}, 0
    end
    self.maxemergencycommit, self.emergencychildrenperplayer, self.emergencydetectionradius = 0, 1, 10

    self.spawning, self.spawnperiod, self.spawnvariance, self.timetonextspawn = false, 20, 2, 0
    self.regening, self.regenperiod, self.regenvariance, self.timetonextregen = true, 20, 2, 0
    self.queued_spawn, self.spawnoffscreen, self.useexternaltimer = false, false, false

    function self._onchildkilled(child)
        self:OnChildKilled(child)
    end
    function self._doqueuedspawn()
        self:DoQueuedSpawn()
    end
end)

for _, part in ipairs({ "clock", "saving" }) do
    for name, method in pairs(require("components/childspawner/" .. part)) do
        ChildSpawner[name] = method
    end
end

setters(ChildSpawner, {
    SetEmergencyRadius = "emergencydetectionradius",
    SetOccupiedFn = "onoccupied",
    SetVacateFn = "onvacate",
    SetSpawnedFn = "onspawned",
    SetGoHomeFn = "ongohome",
    SetOnTakeOwnershipFn = "ontakeownership",
    SetOnChildKilledFn = "onchildkilledfn",
    SetOnAddChildFn = "onaddchild",
})

---@param childname string
---@param chance number
function ChildSpawner:SetRareChild(childname, chance)
    self.rarechild, self.rarechildchance = childname, chance
end

---@return integer
function ChildSpawner:NumChildren()
    return self.childreninside + self.numchildrenoutside
end

---@return integer
function ChildSpawner:NumEmergencyChildren()
    return self.emergencychildreninside + self.numemergencychildrenoutside
end

---@return boolean
function ChildSpawner:IsFull()
    return self:NumChildren() >= self.maxchildren
end

---@return boolean
function ChildSpawner:IsEmergencyFull()
    return self:NumEmergencyChildren() >= self.maxemergencychildren
end

---@param fn? fun(child: EntityScript): boolean
---@return integer
function ChildSpawner:CountChildrenOutside(fn)
    local count = 0
    for _, child in ipairs(order.keys(self.childrenoutside)) do
        count = count + (child:IsValid() and (not fn or fn(child)) and 1 or 0)
    end
    return count
end

---Sets the size of the brood, and fills the home up to it.
---@param max integer
function ChildSpawner:SetMaxChildren(max)
    self.maxchildren, self.childreninside = max, math.max(0, max - self.numchildrenoutside)
    upkeep.call(self.childreninside > 0 and self.onoccupied, self.inst)
    self:StartUpdate()
end

---@param max integer
function ChildSpawner:SetMaxEmergencyChildren(max)
    self.maxemergencychildren, self.emergencychildreninside = max, math.max(0, max - self.numemergencychildrenoutside)
    self:StartUpdate()
end

---@param count integer
function ChildSpawner:AddChildrenInside(count)
    upkeep.call(self.childreninside == 0 and self.onoccupied, self.inst)
    self.childreninside = self.childreninside + count
    upkeep.call(self.onaddchild, self.inst, count)
    self:StartUpdate()
end

---@param count integer
function ChildSpawner:AddEmergencyChildrenInside(count)
    self.emergencychildreninside = self.emergencychildreninside + count
    self:StartUpdate()
end

---@param child EntityScript
function ChildSpawner:DoTakeOwnership(child)
    household.settle(self.inst, child)
    household.watch(self, child)
    upkeep.call(self.ontakeownership, self.inst, child)
end

local function enrol(self, brood, child)
    if not self[brood.outside][child] then
        self[brood.outside][child], self[brood.count] = child, self[brood.count] + 1
        self:DoTakeOwnership(child)
    end
end

---@return table? # the brood that the child was in
local function strike_off(self, child)
    local brood = self.childrenoutside[child] and REGULAR or self.emergencychildrenoutside[child] and EMERGENCY
    if brood then
        self[brood.outside][child], self[brood.count] = nil, self[brood.count] - 1
        household.unwatch(self, child)
    end
    return brood
end

---@param child EntityScript
function ChildSpawner:TakeOwnership(child)
    enrol(self, REGULAR, child)
end

---@param child EntityScript
function ChildSpawner:TakeEmergencyOwnership(child)
    enrol(self, EMERGENCY, child)
end

---@param child EntityScript
function ChildSpawner:OnChildKilled(child)
    if strike_off(self, child) then
        upkeep.call(self.onchildkilledfn, self.inst, child)
        self:StartUpdate()
    end
end

---@param child EntityScript
---@return boolean? # true if it was let in
function ChildSpawner:GoHome(child)
    local inst = self.inst
    if self.gohomevalidatefn and not self.gohomevalidatefn(inst, child) then
        return false
    end
    local brood = strike_off(self, child)
    if brood then
        inst:PushEvent("childgoinghome", { child = child })
        child:PushEvent("goinghome", { home = inst })
        upkeep.call(self.ongohome, inst, child)
        child:Remove()
        self[brood == REGULAR and "AddChildrenInside" or "AddEmergencyChildrenInside"](self, 1)
        return true
    end
end

---@return boolean
function ChildSpawner:CanSpawnOffscreenOrAwake()
    return self.spawnoffscreen or not self.inst:IsAsleep()
end

---@return boolean
function ChildSpawner:CanSpawn()
    return self.childreninside > 0
        and self.inst:IsValid()
        and self:CanSpawnOffscreenOrAwake()
        and not upkeep.is_dead(self.inst)
        and (not self.canspawnfn or self.canspawnfn(self.inst) and true or false)
end

---@return boolean
function ChildSpawner:CanEmergencySpawn()
    return self.canemergencyspawn == true
        and self.emergencychildreninside > 0
        and self.numemergencychildrenoutside < self.maxemergencycommit
        and not upkeep.is_dead(self.inst)
end

---@param overridedefaultprefab? string|function
---@param isemergency? boolean
---@param target? EntityScript
---@return string
function ChildSpawner:GetChildPrefab(overridedefaultprefab, isemergency, target)
    local rare = self.rarechild and math.random() < self.rarechildchance and self.rarechild
    local usual = isemergency and self.emergencychildname or self.childname
    return FunctionOrValue(rare or overridedefaultprefab or usual, self.inst, isemergency, target)
end

local function way_out(self, radius)
    local offset = upkeep.call(self.overridespawnlocation, self.inst)
    if offset then
        return offset
    end
    local range = radius or self.spawnradius or DOOR_CLEARANCE
    if type(range) == "table" then
        range = range.min + (range.max - range.min) * math.sqrt(math.random())
    end
    local terrain = { water = self.allowwater, boats = self.allowboats, only_water = self.wateronly }
    return household.doorstep(self.inst, range + self.inst:GetPhysicsRadius(0), terrain)
end

---Makes a child beside the home, without counting it.
---@param target? EntityScript whom it should attack
---@param prefab? string
---@param radius? number
---@param isemergency? boolean
---@return EntityScript?
function ChildSpawner:DoSpawnChild(target, prefab, radius, isemergency)
    local inst, offset = self.inst, way_out(self, radius)
    local child = offset and SpawnPrefab(self:GetChildPrefab(prefab, isemergency, target))
    if not child then
        return nil
    end
    local spot = inst:GetPosition() + offset
    household.place(child, spot.x, self.spawn_height or 0, spot.z)
    if target and child.components.combat then
        child.components.combat:SetTarget(target)
    end
    upkeep.call(self.onspawned, inst, child)
    return child
end

local function let_out(self, brood, target, prefab, radius)
    local child = self:DoSpawnChild(target, prefab, radius, brood == EMERGENCY)
    if child then
        self[brood.inside] = self[brood.inside] - 1
        self[brood == REGULAR and "TakeOwnership" or "TakeEmergencyOwnership"](self, child)
        upkeep.call(brood == REGULAR and self.childreninside == 0 and self.onvacate, self.inst)
        self:StartUpdate()
    end
    return child
end

---@param target? EntityScript
---@param prefab? string
---@param radius? number
---@return EntityScript?
function ChildSpawner:SpawnChild(target, prefab, radius)
    return self:CanSpawn() and let_out(self, REGULAR, target, prefab, radius) or nil
end

---@param target? EntityScript
---@param prefab? string
---@param radius? number
---@return EntityScript?
function ChildSpawner:SpawnEmergencyChild(target, prefab, radius)
    return self:CanEmergencySpawn() and let_out(self, EMERGENCY, target, prefab, radius) or nil
end

---Sizes the emergency response to the number of players nearby.
function ChildSpawner:UpdateMaxEmergencyCommit()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local players = TheSim:FindEntities(x, y, z, self.emergencydetectionradius, PLAYER_TAGS, GHOST_TAGS)
    self.maxemergencycommit = math.floor(#players * self.emergencychildrenperplayer + 0.5)
end

---@param target? EntityScript
---@return EntityScript?
function ChildSpawner:TrySpawnEmergencyChild(target)
    self:UpdateMaxEmergencyCommit()
    return self:SpawnEmergencyChild(target)
end

---@param target? EntityScript
---@param prefab? string
---@param radius? number
---@return EntityScript[]
function ChildSpawner:ReleaseAllChildren(target, prefab, radius)
    local released = {}
    for _ = 1, self.childreninside do
        released[#released + 1] = self:SpawnChild(target, prefab, radius)
    end
    self:UpdateMaxEmergencyCommit()
    for _ = 1, self.emergencychildreninside do
        released[#released + 1] = self:SpawnEmergencyChild(target, prefab, radius)
    end
    return released
end

function ChildSpawner:OnRemoveFromEntity()
    upkeep.cancel(self, "task")
    for _, brood in ipairs({ REGULAR, EMERGENCY }) do
        for _, child in ipairs(order.keys(self[brood.outside])) do
            strike_off(self, child)
        end
    end
end

---@return string
function ChildSpawner:GetDebugString()
    local state = (self.spawning and ", spawning" or "") .. (self.regening and ", regenerating" or "")
    return ("%s: %d in, %d out%s"):format(tostring(self.childname), self.childreninside, self.numchildrenoutside, state)
end

return ChildSpawner
