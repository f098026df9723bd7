-- Follow: keeps between `min_dist` and `max_dist` of a target.
--   FAILED   there is no target, the distance is already comfortable, or the target dies or vanishes
--   RUNNING  closing in (`action` is "APPROACH") or giving way ("BACKOFF")
--   SUCCESS  on crossing `target_dist`
local halt = require("behaviours/shared/halt")
local tracking = require("behaviours/shared/tracking")

---@class Follow: BehaviourNode
Follow = Class(
    BehaviourNode,
    function(self, inst, target, min_dist, target_dist, max_dist, canrun, alwayseval, inlimbo_invalid)
        BehaviourNode._ctor(self, "Follow")
        self.inst, self.target, self.action = inst, target, "STAND"
        self.canrun, self.alwayseval, self.inlimbo_invalid = canrun ~= false, alwayseval ~= false, inlimbo_invalid
        tracking.store_distance(self, "min_dist", min_dist)
        tracking.store_distance(self, "target_dist", target_dist)
        tracking.store_distance(self, "max_dist", max_dist)
    end
)

Follow.AreDifferentPlatforms = tracking.must_hop

local function is_out_of_reach(self, target)
    return self.inlimbo_invalid and target:IsInLimbo()
end

---@return EntityScript?
function Follow:GetTarget()
    local target = tracking.resolve_target(self)
    return target and not is_out_of_reach(self, target) and target or nil
end

function Follow:EvaluateDistances()
    tracking.refresh_distance(self, "min_dist")
    tracking.refresh_distance(self, "target_dist")
    tracking.refresh_distance(self, "max_dist")
end

---@return string
function Follow:DBString()
    return ("%s %s, (%2.2f) "):format(tostring(self.currenttarget), self.action, tracking.gap(self))
end

local function choose_action(self)
    local previous, target = self.currenttarget, self:GetTarget()
    self.currenttarget = target
    if not target then
        return nil
    end
    if self.alwayseval or target ~= previous then
        self:EvaluateDistances()
    end
    local gap_sq = self.inst:GetDistanceSqToInst(target)
    if self:AreDifferentPlatforms(self.inst, target) then
        return "APPROACH"
    elseif gap_sq < self.min_dist ^ 2 then
        return "BACKOFF"
    end
    return gap_sq > self.max_dist ^ 2 and "APPROACH" or nil
end

-- Each step moves the entity, or returns true once there is no need to.
local STEPS = {}

function STEPS.APPROACH(self, gap_sq)
    if gap_sq < self.target_dist ^ 2 and not self:AreDifferentPlatforms(self.inst, self.currenttarget) then
        return true
    end
    tracking.close_in(self, gap_sq, self.max_dist)
end

function STEPS.BACKOFF(self, gap_sq)
    if gap_sq > self.target_dist ^ 2 then
        return true
    end
    local away = self.inst:GetAngleToPoint(self.currenttarget.Transform:GetWorldPosition()) + 180
    local locomotor = self.inst.components.locomotor
    locomotor[self.canrun and "RunInDirection" or "WalkInDirection"](locomotor, away)
end

function Follow:Visit()
    if self.status == READY then
        local action = choose_action(self)
        self.action = action or self.action
        self.status = action and RUNNING or FAILED
    end

    local target = self.currenttarget
    if self.status ~= RUNNING then
        return
    elseif tracking.is_gone(target) or is_out_of_reach(self, target) then
        halt(self, FAILED)
    elseif STEPS[self.action](self, self.inst:GetDistanceSqToInst(target)) then
        self.status = SUCCESS
    else
        self:Sleep(tracking.PERIOD)
    end
end
