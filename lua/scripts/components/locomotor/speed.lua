-- How fast a locomotor goes.
local Speed = {}

local GROUND_EFFECT_SECONDS = 0.034

local function gear_multiplier(inventory)
    local multiplier = 1
    inventory:ForEachEquipment(function(item)
        multiplier = multiplier * item.components.equippable:GetWalkSpeedMult()
    end)
    return multiplier
end

---@return number
function Speed:GetSpeedMultiplier()
    local multiplier = self.externalspeedmultiplier * self.throttle
    local inventory = self.inst.components.inventory
    if inventory and inventory.isopen then
        multiplier = multiplier * gear_multiplier(inventory)
    end
    return multiplier
        * (self.tempgroundspeedmultiplier and self:TempGroundSpeedMultiplier() or self.groundspeedmultiplier)
end

---@return number
function Speed:RunSpeed()
    local rider = self.inst.components.rider
    return rider and rider.mount and rider.mount.components.locomotor.runspeed or self.runspeed
end

---@return number
function Speed:GetWalkSpeed()
    return self.walkspeed * self:GetSpeedMultiplier()
end

---@return number
function Speed:GetRunSpeed()
    return self:RunSpeed() * self:GetSpeedMultiplier()
end

local function on_multipliers_changed(inst, product)
    local self = inst.components.locomotor
    if self then
        self.externalspeedmultiplier, self.coasting = product, 0
    end
end

local function multipliers(self)
    self.multipliers = self.multipliers or SourceModifierList(self.inst, 1, nil, on_multipliers_changed)
    return self.multipliers
end

---@param source table The entity whose removal ends the effect.
---@param key string
---@param multiplier number?
function Speed:SetExternalSpeedMultiplier(source, key, multiplier)
    if key ~= nil then
        multipliers(self):SetModifier(source, multiplier, key)
    end
end

---@param source table
---@param key string? Without it, all of the source's multipliers go.
function Speed:RemoveExternalSpeedMultiplier(source, key)
    multipliers(self):RemoveModifier(source, key)
end

---@return number
function Speed:GetExternalSpeedMultiplier(source, key)
    return multipliers(self):CalculateModifierFromSource(source, key)
end

---@return number
function Speed:ExternalSpeedMultiplier()
    return self.externalspeedmultiplier
end

---@param enable boolean
function Speed:EnableGroundSpeedMultiplier(enable)
    self.enablegroundspeedmultiplier = enable
    self.groundspeedmultiplier = enable and self.groundspeedmultiplier or 1
end

---@param tile integer
---@param faster boolean
function Speed:SetFasterOnGroundTile(tile, faster)
    self.faster_on_tiles[tile] = faster or nil
    self.readsground, self.groundspeedmultiplier = next(self.faster_on_tiles) ~= nil, 1
end

---@return boolean
function Speed:IsFasterOnGroundTile(tile)
    return self.faster_on_tiles[tile] == true
end

-- Stepping onto creep tells whatever spread it.
local function cross_creep_edge(self, caught, x, y, z)
    local inst = self.inst
    local spawners = caught and TheWorld.GroundCreep:GetTriggeredCreepSpawners(x, y, z) or {}
    local data = { target = inst, spawners = spawners }
    self.wasoncreep = caught
    for _, spawner in ipairs(spawners) do
        spawner:PushEvent("creepactivate", data)
    end
    inst:PushEvent(caught and "walkoncreep" or "walkoffcreep", caught and data or nil)
end

function Speed:UpdateGroundSpeedMultiplier()
    if not self.enablegroundspeedmultiplier then
        return
    end
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local on_creep = TheWorld.GroundCreep:OnCreep(x, y, z)
    local caught = on_creep and self.triggerscreep or false
    if caught ~= (self.wasoncreep or false) then
        cross_creep_edge(self, caught, x, y, z)
    end
    local faster = on_creep and self.fasteroncreep
        or self.readsground and self:IsFasterOnGroundTile(TheWorld.Map:GetTileAtPoint(x, y, z))
    self.groundspeedmultiplier = caught and self.slowmultiplier or faster and self.fastmultiplier or 1
end

---Applies for one tick; whatever lies on the ground calls it again on each. The slowest of several wins.
---@param multiplier number
function Speed:PushTempGroundSpeedMultiplier(multiplier)
    if self.enablegroundspeedmultiplier then
        local same_tick = self.tempgroundspeedmulttime == GetTime()
        self.tempgroundspeedmultiplier =
            math.min(multiplier, same_tick and self.tempgroundspeedmultiplier or multiplier)
        self.tempgroundspeedmulttime, self.coasting = GetTime(), 0
    end
end

---@return number?
function Speed:TempGroundSpeedMultiplier()
    if self.tempgroundspeedmultiplier and GetTime() > self.tempgroundspeedmulttime + GROUND_EFFECT_SECONDS then
        self.tempgroundspeedmultiplier, self.tempgroundspeedmulttime = nil, nil
    end
    return self.tempgroundspeedmultiplier
end

return Speed
