---Inert: with no boats to fall from, nothing drowns. It tells whether the entity is over water, and keeps its settings.
---@class Drownable
local Drownable = Class(function(self, inst)
    self.inst = inst
    self.enabled = true
end)

require("util/setters")(
    Drownable,
    { SetCustomTuningsFn = "customtuningsfn", SetOnTakeDrowningDamageFn = "ontakedrowningdamage" }
)

---@return boolean
function Drownable:IsOverWater()
    return self.inst:IsOnOcean()
end

---@return boolean
function Drownable:ShouldDrown()
    return self.enabled and self:IsOverWater()
end

return Drownable
