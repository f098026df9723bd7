-- How wet an item is. It keeps the wetness that it is given: rain and drying do not reach items.
local Wetness = {}

local SOAKED, WET_ABOVE, DRY_BELOW = 100, 35, 15

---@param enable boolean
function Wetness:EnableMoisture(enable)
    self.staysdry = not enable
    self:InheritMoisture(self:GetMoisture(), self.iswet)
end

---@return number
function Wetness:GetMoisture()
    return self.moisture or 0
end

---@return number
function Wetness:GetMoisturePercent()
    return self:GetMoisture() / SOAKED
end

---@return boolean
function Wetness:IsWet()
    return self.iswet == true
end

---@param moisture number
---@param iswet boolean? Decides between the two thresholds.
function Wetness:InheritMoisture(moisture, iswet)
    self.moisture = self.staysdry and 0 or math.clamp(moisture, 0, SOAKED)
    self.iswet = self.moisture > (iswet and DRY_BELOW or WET_ABOVE)
end

function Wetness:InheritWorldWetnessAtTarget()
    self:InheritMoisture(TheWorld.state.wetness or 0, TheWorld.state.iswet)
end

Wetness.InheritWorldWetnessAtXZ = Wetness.InheritWorldWetnessAtTarget

---@param delta number
function Wetness:AddMoisture(delta)
    self:InheritMoisture(self:GetMoisture() + delta, self.iswet)
end

---@param least number
function Wetness:MakeMoistureAtLeast(least)
    self:AddMoisture(math.max(0, least - self:GetMoisture()))
end

function Wetness:DryMoisture()
    self:InheritMoisture(0)
end

---Averages in `count` of another item, which are joining the stack.
function Wetness:DiluteMoisture(item, count)
    local gap = item.components.inventoryitem:GetMoisture() - self:GetMoisture()
    self:AddMoisture(gap * count / (count + self.inst.components.stackable:StackSize()))
end

function Wetness:OnSave()
    return self:GetMoisture() > 0 and { moisture = self.moisture, wet = self.iswet or nil } or nil
end

function Wetness:OnLoad(data)
    self:InheritMoisture(data.moisture or 0, data.wet)
end

return Wetness
