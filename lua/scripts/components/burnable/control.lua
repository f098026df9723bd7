-- A fire lit by a "controlled_burner" does not spread until it is stoked.
local control = {}

---@return boolean
function control:IsControlledBurn()
    return self.controlled_burn ~= nil
end

---@return { damage: number?, duration_creature: number? }? # multipliers, which only a skill tree grants
function control:GetControlledBurn()
    return self.controlled_burn
end

---@return number? # what a creature's burn time is multiplied by
function control:CalculateControlledBurnDuration()
    return self.inst.components.health and self.controlled_burn and self.controlled_burn.duration_creature or nil
end

function control:StokeControlledBurn()
    self.controlled_burn, self.stokeablefire = nil, false
end

return control
