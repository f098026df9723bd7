local PERIOD = 0.5

local function stalk(_, self)
    self:OnUpdate(PERIOD)
end

---What attacks a player who stays in the dark.
---@class Grue
local Grue = Class(function(self, inst)
    self.inst = inst
    self.immunity = {}
    self.updatetask = inst:DoPeriodicTask(PERIOD, stalk, nil, self)
end)

function Grue:OnRemoveFromEntity()
    self.updatetask:Cancel()
end

function Grue:AddImmunity(source)
    self.immunity[source or self] = true
end

function Grue:RemoveImmunity(source)
    self.immunity[source or self] = nil
end

function Grue:Attack()
    self.inst.components.combat:GetAttacked(nil, TUNING.GRUEDAMAGE, nil, "darkness")
    self.inst.components.sanity:DoDelta(-TUNING.SANITY_MEDLARGE)
    self.inst:PushEvent("attackedbygrue")
end

function Grue:OnUpdate(dt)
    local inst, health = self.inst, self.inst.components.health
    if
        inst:IsInLight()
        or next(self.immunity)
        or health:IsInvincible()
        or health:IsDead()
        or CanEntitySeeInDark(inst)
    then
        self.nextHitTime = nil
        return
    end
    self.nextHitTime = (self.nextHitTime or GetRandomMinMax(5, 10)) - dt
    if self.nextHitTime <= 0 then
        self.nextHitTime = GetRandomMinMax(5, 11)
        self:Attack()
    end
end

return Grue
