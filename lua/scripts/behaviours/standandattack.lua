-- StandAndAttack: attacks the combat target without moving.
--   FAILED   there is no target, it vanishes, or `timeout` passes without a swing
--   RUNNING  facing the target and attacking when able
--   SUCCESS  the target is dead
local fighting = require("behaviours/shared/fighting")

---@class StandAndAttack: BehaviourNode
StandAndAttack = Class(BehaviourNode, function(self, inst, findnewtargetfn, timeout, shouldstoplocomotor)
    BehaviourNode._ctor(self, "StandAndAttack")
    self.inst, self.findnewtargetfn = inst, findnewtargetfn
    self.timeout, self.shouldstoplocomotor = timeout, shouldstoplocomotor
    fighting.count_swings(self)
end)

StandAndAttack.__tostring = fighting.describe
StandAndAttack.OnStop = fighting.stop_counting

function StandAndAttack:OnAttackOther()
    self.numattacks, self.starttime = self.numattacks + 1, GetTime()
end

function StandAndAttack:Visit()
    local inst = self.inst
    if self.status == READY then
        fighting.engage(self)
        self.starttime = GetTime()
        if self.status == RUNNING and self.shouldstoplocomotor and inst.components.locomotor then
            inst.components.locomotor:Stop()
        end
    end
    if self.status ~= RUNNING then
        return
    end

    local combat = inst.components.combat
    local timed_out = self.timeout and GetTime() - self.starttime > self.timeout
    local outcome = timed_out and FAILED or fighting.outcome(combat.target)
    if outcome then
        self.status = outcome
        combat:SetTarget(nil)
        return
    end
    if inst.sg and inst.sg:HasStateTag("canrotate") then
        inst:FacePoint(combat.target.Transform:GetWorldPosition())
    end
    combat:TryAttack()
    self:Sleep(fighting.PERIOD)
end
