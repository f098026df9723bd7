local call = require("components/shared/upkeep").call

---An item's cooldown.
---@class Rechargeable
local Rechargeable = Class(function(self, inst)
    self.inst = inst
    self.current, self.total, self.chargetime = 180, 180, 30
    self.chargetimemod = SourceModifierList(inst, 0, SourceModifierList.additive)
    inst:AddTag("rechargeable")
end)

require("util/setters")(Rechargeable, {
    SetChargeTime = "chargetime",
    SetOnChargedFn = "onchargedfn",
    SetOnDischargedFn = "ondischargedfn",
})

function Rechargeable:OnRemoveFromEntity()
    self.inst:RemoveTag("rechargeable")
end

---@return boolean
function Rechargeable:IsCharged()
    return self.current >= self.total
end

---@return number
function Rechargeable:GetCharge()
    return self.current
end

---@return number
function Rechargeable:GetPercent()
    return self.current / self.total
end

---@return number seconds From empty to full.
function Rechargeable:GetRechargeTime()
    return math.max(0, self.chargetime * (1 + self.chargetimemod:Get()))
end

Rechargeable.GetChargeTime = Rechargeable.GetRechargeTime

---@return number seconds
function Rechargeable:GetTimeToCharge()
    return (1 - self:GetPercent()) * self:GetRechargeTime()
end

function Rechargeable:SetChargeTimeMod(source, key, modifier)
    self.chargetimemod:SetModifier(source, modifier, key)
end

function Rechargeable:RemoveChargeTimeMod(source, key)
    self.chargetimemod:RemoveModifier(source, key)
end

function Rechargeable:SetMaxCharge(total)
    self.current, self.total = self:GetPercent() * total, total
end

function Rechargeable:SetCharge(charge, overtime)
    local inst, was_charged = self.inst, self:IsCharged()
    self.current = math.clamp(charge, 0, self.total)
    inst:PushEvent("rechargechange", { percent = self:GetPercent(), overtime = overtime })
    if was_charged ~= self:IsCharged() then
        inst[was_charged and "StartUpdatingComponent" or "StopUpdatingComponent"](inst, self)
        call(self[was_charged and "ondischargedfn" or "onchargedfn"], inst)
    end
end

function Rechargeable:SetPercent(percent)
    self:SetCharge(percent * self.total)
end

---@param seconds number Until it is charged again.
function Rechargeable:Discharge(seconds)
    self:SetChargeTime(seconds)
    self:SetCharge(0)
end

function Rechargeable:OnUpdate(dt)
    self:SetCharge(self.current + self.total * dt / self:GetRechargeTime(), true)
end

function Rechargeable:OnSave()
    return not self:IsCharged() and { current = self.current, chargetime = self.chargetime } or nil
end

function Rechargeable:OnLoad(data)
    self:SetChargeTime(data.chargetime)
    self:SetCharge(data.current)
end

return Rechargeable
