-- Calls a function whenever health crosses a given fraction of its maximum, in either direction.
local order = require("util/order")

---@class HealthTrigger
local HealthTrigger = Class(function(self, inst)
    self.inst, self.triggers = inst, {}
    self._onhealthdelta = function(_, data)
        self:OnHealthDelta(data)
    end
    inst:ListenForEvent("healthdelta", self._onhealthdelta)
end)

---@param fraction number
---@param fn fun(inst: EntityScript)
function HealthTrigger:AddTrigger(fraction, fn)
    self.triggers[fraction] = fn
end

---Several thresholds crossed at once fire in the order that they were passed.
---@param data { oldpercent: number, newpercent: number }
function HealthTrigger:OnHealthDelta(data)
    local marks, falling = order.keys(self.triggers), data.newpercent < data.oldpercent
    for step = 1, #marks do
        local mark = marks[falling and #marks + 1 - step or step]
        if (data.oldpercent > mark) ~= (data.newpercent > mark) then
            self.triggers[mark](self.inst)
        end
    end
end

function HealthTrigger:OnRemoveFromEntity()
    self.inst:RemoveEventCallback("healthdelta", self._onhealthdelta)
end

return HealthTrigger
