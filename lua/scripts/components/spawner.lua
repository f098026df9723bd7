-- A home for one creature, which it keeps inside, lets out, and replaces `delay` seconds after losing.
local household = require("components/shared/household")
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local DOOR_CLEARANCE = 0.5

---@class Spawner
local Spawner = Class(function(self, inst)
    self.inst = inst
    self.delay = 0
    self.useexternaltimer = false
    function self._onchildkilled(child)
        self:OnChildKilled(child)
    end
end)

setters(Spawner, {
    SetOnSpawnedFn = "onspawnedfn",
    SetOnKilledFn = "onkilledfn",
    SetOnOccupiedFn = "onoccupied",
    SetOnVacateFn = "onvacate",
    SetOnlySpawnOffscreen = "spawnoffscreen",
})

---@param spawn_in_water boolean
---@param spawn_on_boats boolean
function Spawner:SetWaterSpawning(spawn_in_water, spawn_on_boats)
    self.spawn_in_water, self.spawn_on_boats = spawn_in_water, spawn_on_boats
end

---@param childname string
---@param delay number
---@param startdelay? number
function Spawner:Configure(childname, delay, startdelay)
    self.childname, self.delay = childname, delay
    self:SpawnWithDelay(startdelay or 0)
end

---While queued, a spawn that falls due is put off by `retryperiod` instead.
---@param queued boolean
---@param retryperiod? number
function Spawner:SetQueueSpawning(queued, retryperiod)
    self.queue_spawn, self.retry_period = queued, retryperiod
end

local function on_due(_, self)
    self:OnSpawnDue()
end

---@param delay number
function Spawner:SpawnWithDelay(delay)
    self:CancelSpawning()
    delay = math.max(0, delay)
    if self.useexternaltimer then
        self.starttimerfn(self.inst, delay)
    else
        self.nextspawntime = GetTime() + delay
        self.task = self.inst:DoTaskInTime(delay, on_due, self)
    end
end

function Spawner:CancelSpawning()
    upkeep.cancel(self, "task")
    self.nextspawntime, self.externaltimerfinished = nil, nil
    if self.useexternaltimer then
        self.stoptimerfn(self.inst)
    end
end

---@return boolean
function Spawner:IsSpawnPending()
    return self.task ~= nil or (self.useexternaltimer and self.timertestfn(self.inst))
end

---Called by whichever timer drives the spawner.
function Spawner:OnSpawnDue()
    self.task = nil
    if self.spawnoffscreen and not self.inst:IsAsleep() then
        self.externaltimerfinished = true
    elseif self.queue_spawn and self.retry_period then
        self:SpawnWithDelay(self.retry_period)
    else
        self:ReleaseChild()
    end
end

function Spawner:OnEntitySleep()
    if self.externaltimerfinished then
        self:OnSpawnDue()
    end
end

---@param child EntityScript
function Spawner:TakeOwnership(child)
    if self.child ~= child then
        if self.child then
            household.unwatch(self, self.child)
        end
        self.child = child
        household.watch(self, child)
    end
    household.settle(self.inst, child)
end

---@return boolean
function Spawner:IsOccupied()
    return self.child ~= nil and self.child.parent == self.inst
end

local function way_out(self)
    local inst = self.inst
    if self.overridespawnlocation then
        return self.overridespawnlocation(inst)
    end
    local radius = DOOR_CLEARANCE + inst:GetPhysicsRadius(0) + self.child:GetPhysicsRadius(0)
    local offset = household.doorstep(inst, radius, { water = self.spawn_in_water, boats = self.spawn_on_boats })
    local x, _, z = (inst:GetPosition() + (offset or Vector3(radius, 0, 0))):Get()
    return x, 0, z
end

---Lets the child out, making a new one first if there is none.
---@return boolean? # true if it came out
function Spawner:ReleaseChild()
    local inst = self.inst
    local newborn = not self.child and SpawnPrefab(upkeep.call(self.childfn, inst) or self.childname)
    if newborn then
        self:TakeOwnership(newborn)
        upkeep.call(self.onspawnedfn, inst, newborn)
        self:GoHome(newborn)
    end
    -- Only now, since a home may have answered the newborn's arrival by timing its release.
    self:CancelSpawning()
    if not self:IsOccupied() then
        return nil
    end

    local child = self.child
    inst:RemoveChild(child)
    child:ReturnToScene()
    household.place(child, way_out(self))
    self:TakeOwnership(child)
    upkeep.call(self.onvacate, inst, child)
    return true
end

---@param child EntityScript
---@return boolean? # true if it was let in
function Spawner:GoHome(child)
    if child ~= self.child or self:IsOccupied() then
        child:PushEvent("gohomefailed", self.inst)
        return nil
    end
    self.inst:AddChild(child)
    child.Transform:SetPosition(0, 0, 0)
    child:RemoveFromScene()

    local has = child.components
    if has.locomotor then
        has.locomotor:Stop()
    end
    if has.burnable and has.burnable:IsBurning() then
        has.burnable:Extinguish()
    end
    child:RemoveComponent("homeseeker")
    upkeep.call(self.onoccupied, self.inst, child)
    return true
end

---@param child EntityScript
function Spawner:OnChildKilled(child)
    if child == self.child then
        household.unwatch(self, child)
        self.child = nil
        upkeep.call(self.onkilledfn, self.inst, child)
        self:SpawnWithDelay(FunctionOrValue(self.delay, self.inst))
    end
end

function Spawner:OnSave()
    local child = self.child
    if self:IsOccupied() or (child and not child.persists and self.savenonpersistingchildasoccupied) then
        local record, references = child:GetSaveRecord()
        return { child = record }, references
    elseif child and child.persists then
        return { childid = child.GUID }, { child.GUID }
    end
    local startdelay = self.nextspawntime and math.max(0, self.nextspawntime - GetTime())
    return { startdelay = startdelay, externaltimerfinished = self.externaltimerfinished }
end

function Spawner:OnLoad(data, newents)
    local child = data.child and SpawnSaveRecord(data.child, newents)
    if child then
        self:CancelSpawning()
        self:TakeOwnership(child)
        self:GoHome(child)
    elseif data.externaltimerfinished then
        self:SpawnWithDelay(0)
    elseif data.startdelay and not self.useexternaltimer then
        self:SpawnWithDelay(data.startdelay)
    end
end

function Spawner:LoadPostPass(newents, savedata)
    local loaded = savedata.childid and newents[savedata.childid]
    if loaded then
        self:CancelSpawning()
        self:TakeOwnership(loaded.entity)
    end
end

---@param dt number
function Spawner:LongUpdate(dt)
    if self.task then
        self:SpawnWithDelay(self.nextspawntime - GetTime() - dt)
    end
end

function Spawner:OnRemoveFromEntity()
    self:CancelSpawning()
    if self.child then
        household.unwatch(self, self.child)
    end
end

---@return string
function Spawner:GetDebugString()
    local state = self:IsOccupied() and " occupied" or self:IsSpawnPending() and " pending" or ""
    return "child: " .. tostring(self.child) .. state
end

return Spawner
