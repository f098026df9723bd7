-- A source of warmth or cold for those nearby, wearing it or carrying it. Each figure may be a function instead.
local setters = require("util/setters")

---@class Heater
local Heater = Class(function(self, inst)
    self.inst = inst
    self.exothermic, self.endothermic, self.carriedheatmultiplier = true, false, 1
    inst:AddTag("HASHEATER")
end)

setters(Heater, { SetHeatRadiusCutoff = "radius_cutoff" })

local function figure(self, field, observer)
    local compute = self[field .. "fn"]
    if compute then
        return compute(self.inst, observer)
    end
    return self[field]
end

---@param exo boolean
---@param endo boolean
function Heater:SetThermics(exo, endo)
    self.exothermic, self.endothermic = exo, endo
end

---@return boolean
function Heater:IsExothermic()
    return self.exothermic
end

---@return boolean
function Heater:IsEndothermic()
    return self.endothermic
end

---@param should_falloff boolean
function Heater:SetShouldFalloff(should_falloff)
    self.stop_falloff = not should_falloff
end

---@return boolean
function Heater:ShouldFalloff()
    return not self.stop_falloff
end

---@return number?
function Heater:GetHeatRadiusCutoff()
    return self.radius_cutoff
end

---@param observer EntityScript?
---@return number?
function Heater:GetHeat(observer)
    return figure(self, "heat", observer)
end

---@param observer EntityScript?
---@return number
function Heater:GetHeatRate(observer)
    return figure(self, "heatrate", observer) or 1
end

---@param observer EntityScript?
---@return number?
function Heater:GetEquippedHeat(observer)
    return figure(self, "equippedheat", observer)
end

---@param observer EntityScript?
---@return number? heat
---@return number multiplier
function Heater:GetCarriedHeat(observer)
    return figure(self, "carriedheat", observer), self.carriedheatmultiplier
end

function Heater:OnRemoveFromEntity()
    self.inst:RemoveTag("HASHEATER")
end

---@return string
function Heater:GetDebugString()
    return "heat: " .. tostring(self.heatfn and "<fn>" or self.heat)
end

return Heater
