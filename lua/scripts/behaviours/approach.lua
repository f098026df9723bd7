-- Approach: goes to a target.
--   FAILED   there is no target, or it dies or vanishes on the way
--   RUNNING  on the way
--   SUCCESS  once within `dist`
local halt = require("behaviours/shared/halt")
local tracking = require("behaviours/shared/tracking")

---@class Approach: BehaviourNode
---@overload fun(inst: EntityScript, target: EntityScript|function, dist: number|function, canrun?: boolean): Approach
Approach = Class(BehaviourNode, function(self, inst, target, dist, canrun)
    BehaviourNode._ctor(self, "Approach")
    self.inst, self.target, self.canrun = inst, target, canrun ~= false
    tracking.store_distance(self, "dist", dist)
end)

Approach.GetTarget = tracking.resolve_target
Approach.AreDifferentPlatforms = tracking.must_hop

function Approach:EvaluateDistances()
    tracking.refresh_distance(self, "dist")
end

---@return string
function Approach:DBString()
    return ("%s, (%2.2f) "):format(tostring(self.currenttarget), tracking.gap(self))
end

local function has_arrived(self)
    local target = self.currenttarget
    return self.inst:GetDistanceSqToInst(target) <= self.dist ^ 2 and not self:AreDifferentPlatforms(self.inst, target)
end

function Approach:Visit()
    if self.status == READY then
        local previous, target = self.currenttarget, self:GetTarget()
        self.currenttarget = target
        if target and target ~= previous then
            self:EvaluateDistances()
        end
        self.status = not target and FAILED or has_arrived(self) and SUCCESS or RUNNING
    end

    if self.status ~= RUNNING then
        return
    elseif tracking.is_gone(self.currenttarget) then
        halt(self, FAILED)
    elseif has_arrived(self) then
        self.status = SUCCESS
    else
        tracking.close_in(self, self.inst:GetDistanceSqToInst(self.currenttarget), self.dist)
        self:Sleep(tracking.PERIOD)
    end
end
