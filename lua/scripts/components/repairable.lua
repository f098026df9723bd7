-- Something whose health, work, freshness or uses a repairer of the same `repairmaterial` restores.
local settag = require("util/settag")
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local WORN = 0.95

local function show_material(self, material)
    upkeep.own_tags(self, { material and "repairable_" .. material })
end

---@class Repairable
local Repairable = Class(
    function(self, inst)
        self.inst = inst
    end,
    nil,
    {
        repairmaterial = show_material,
        healthrepairable = settag("healthrepairable"),
        workrepairable = settag("workrepairable"),
        finiteusesrepairable = settag("finiteusesrepairable"),
    }
)

setters(Repairable, {
    SetHealthRepairable = "healthrepairable",
    SetWorkRepairable = "workrepairable",
    SetFiniteUsesRepairable = "finiteusesrepairable",
})

---How sound the entity is, from 0 to 1, by the first measure that it has, and how a repairer mends that.
---@return number soundness
---@return fun(repairer: Repairer)? mend
local function condition(has)
    if has.health then
        return has.health:GetPercent(),
            function(repairer)
                has.health:DoDelta(repairer.healthrepairvalue + repairer.healthrepairpercent * has.health.maxhealth)
            end
    elseif has.workable and has.workable.maxwork > 0 then
        return has.workable.workleft / has.workable.maxwork,
            function(repairer)
                has.workable:SetWorkLeft(has.workable.workleft + repairer.workrepairvalue)
            end
    elseif has.perishable then
        return has.perishable:GetPercent(),
            function(repairer)
                has.perishable:SetPercent(has.perishable:GetPercent() + repairer.perishrepairpercent)
            end
    elseif has.finiteuses then
        return has.finiteuses:GetPercent(),
            function(repairer)
                has.finiteuses:Repair(repairer.finiteusesrepairvalue)
            end
    end
    return 1
end

---@return boolean
function Repairable:NeedsRepairs()
    return condition(self.inst.components) < WORN
end

---Uses one of the item up.
---@param doer EntityScript?
---@param repair_item EntityScript
---@return boolean repaired
---@return string? reason
function Repairable:Repair(doer, repair_item)
    local inst, repairer = self.inst, repair_item.components.repairer
    local fits = repairer and repairer.repairmaterial == self.repairmaterial
    if not fits or (self.testvalidrepairfn and not self.testvalidrepairfn(inst, repair_item)) then
        return false
    end
    if self.checkmaterialfn then
        local accepted, reason = self.checkmaterialfn(inst, repair_item)
        if not accepted then
            return false, reason
        end
    end
    local soundness, mend = condition(inst.components)
    if soundness >= 1 then
        return false
    end
    mend(repairer)
    upkeep.use_one(repair_item)
    upkeep.call(self.onrepaired, inst, doer, repair_item)
    return true
end

function Repairable:OnRemoveFromEntity()
    self.repairmaterial, self.healthrepairable, self.workrepairable, self.finiteusesrepairable = nil, nil, nil, nil
end

return Repairable
