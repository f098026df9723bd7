local upkeep = require("components/shared/upkeep")

---Medicine, used up one at a time.
---@class Healer
local Healer = Class(function(self, inst)
    self.inst = inst
    self.health = TUNING.HEALING_SMALL
end)

require("util/setters")(Healer, { SetCanHealFn = "canhealfn", SetHealthAmount = "health", SetOnHealFn = "onhealfn" })

---@return boolean healed
---@return string? reason
function Healer:Heal(target, doer)
    local inst, health = self.inst, target.components.health
    if self.canhealfn then
        local allowed, reason = self.canhealfn(inst, target, doer)
        if not allowed then
            return false, reason
        end
    end
    if health and health.canheal then
        health:DoDelta(self.health, false, inst.prefab)
    end
    if health then
        upkeep.call(self.onhealfn, inst, target, doer)
        upkeep.use_one(inst)
    end
    return health ~= nil
end

return Healer
