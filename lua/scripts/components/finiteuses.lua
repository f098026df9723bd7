---Durability.
---@class FiniteUses
local FiniteUses = Class(function(self, inst)
    self.inst = inst
    self.current, self.total, self.consumption, self.ignorecombatdurabilityloss = 100, 100, {}, false
end)

require("util/setters")(FiniteUses, {
    SetDoesNotStartFull = "doesnotstartfull",
    SetIgnoreCombatDurabilityLoss = "ignorecombatdurabilityloss",
    SetMaxUses = "total",
    SetModifyUseConsumption = "modifyuseconsumption",
    SetOnFinished = "onfinished",
})

function FiniteUses:OnRemoveFromEntity()
    self.inst:RemoveTag("usesdepleted")
end

---@param action Action
---@param uses number Spent each time that the action uses the item.
function FiniteUses:SetConsumption(action, uses)
    self.consumption[action] = uses
end

---@return boolean
function FiniteUses:IgnoresCombatDurabilityLoss()
    return self.ignorecombatdurabilityloss
end

---@return number
function FiniteUses:GetUses()
    return self.current
end

---@return number
function FiniteUses:GetPercent()
    return self.current / self.total
end

function FiniteUses:SetUses(uses)
    local finished = self.current > 0 and uses <= 0
    self.current = math.max(0, uses)
    self.inst:AddOrRemoveTag("usesdepleted", uses <= 0)
    self.inst:PushEvent("percentusedchange", { percent = self:GetPercent() })
    if finished and self.onfinished then
        self.onfinished(self.inst)
    end
end

function FiniteUses:SetPercent(percent)
    self:SetUses(percent * self.total)
end

---@param uses number? One by default.
function FiniteUses:Use(uses)
    self:SetUses(self.current - (uses or 1))
end

function FiniteUses:Repair(uses)
    self:SetUses(math.min(self.total, self.current + uses))
end

function FiniteUses:OnUsedAsItem(action, doer, target)
    local uses, modify = self.consumption[action], self.modifyuseconsumption
    if uses then
        local skill = doer and doer.components.efficientuser
        uses = uses * (skill and skill:GetMultiplier(action) or 1)
        self:Use(modify and modify(uses, action, doer, target, self.inst) or uses)
    end
end

function FiniteUses:OnSave()
    return (self.current ~= self.total or self.doesnotstartfull) and { uses = self.current } or nil
end

function FiniteUses:OnLoad(data)
    self:SetUses(data.uses or self.current)
end

---@return string
function FiniteUses:GetDebugString()
    return ("%.2f/%g"):format(self.current, self.total)
end

return FiniteUses
