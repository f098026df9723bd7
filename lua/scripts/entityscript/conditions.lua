-- What is happening to an entity: light, wetness and debuffs.

local LIGHT_THRESHOLD, DARK_THRESHOLD = 0.1, 0.05

local function light_at(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    return TheSim:GetLightAtPoint(x, y, z)
end

---@return boolean lit Between the two thresholds, the last answer stands.
function EntityScript:IsInLight()
    if self.LightWatcher then
        return self.LightWatcher:IsInLight()
    end
    local threshold = self.inLight == false and (self.lightThresh or LIGHT_THRESHOLD)
        or (self.darkThresh or DARK_THRESHOLD)
    self.inLight = light_at(self) >= threshold
    return self.inLight
end

---@param threshold number
---@return boolean
function EntityScript:IsLightGreaterThan(threshold)
    return (self.LightWatcher and self.LightWatcher:GetLightValue() or light_at(self)) >= threshold
end

---@return boolean
function EntityScript:GetIsWet()
    if self:HasTag("moistureimmunity") then
        return false
    elseif self:HasAnyTag("wet", "swimming") then
        return true
    end
    local gauge = self.components.inventoryitem or self.components.moisture
    if gauge and gauge.IsWet then
        return gauge:IsWet() == true
    end
    return TheWorld.state.iswet and not self:HasTag("rainimmunity")
end

---@return number wetness From 0 to 1.
function EntityScript:GetWetMultiplier()
    local moisture = self.components.moisture
    if moisture and not self:HasAnyTag("wet", "moistureimmunity") then
        return moisture:GetMoisturePercent()
    end
    return self:GetIsWet() and 1 or 0
end

---@return boolean
function EntityScript:DebuffsEnabled()
    return not self.components.debuffable or self.components.debuffable:IsEnabled()
end

---@param name string
---@return EntityScript?
function EntityScript:GetDebuff(name)
    return self.components.debuffable and self.components.debuffable:GetDebuff(name)
end

---@param name string
---@return boolean
function EntityScript:HasDebuff(name)
    return self:GetDebuff(name) ~= nil
end

---@param name string
---@param prefab string
---@param skip_test? boolean Applies it even to the dead.
---@param before? function Runs just before it is applied.
---@return boolean applied
function EntityScript:AddDebuff(name, prefab, data, skip_test, before, buffer)
    local debuffable = self.components.debuffable or self:AddComponent("debuffable")
    if not skip_test and (IsEntityDeadOrGhost(self) or not self:DebuffsEnabled()) then
        return false
    end
    if before then
        before()
    end
    debuffable:AddDebuff(name, prefab, data, buffer)
    return true
end

---@param name string
function EntityScript:RemoveDebuff(name)
    if self.components.debuffable then
        self.components.debuffable:RemoveDebuff(name)
    end
end
