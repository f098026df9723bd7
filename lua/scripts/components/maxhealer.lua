local upkeep = require("components/shared/upkeep")

---A cure for lost maximum health.
---@class MaxHealer
local MaxHealer = Class(function(self, inst)
    self.inst = inst
    self.healamount = -0.25
end)

require("util/setters")(MaxHealer, { SetHealthAmount = "healamount" })

---@return true? healed
function MaxHealer:Heal(target)
    local health = target.components.health
    if health then
        health:DeltaPenalty(self.healamount)
        upkeep.use_one(self.inst)
        return true
    end
end

return MaxHealer
