-- ChaseAndAttackAndAvoid: ChaseAndAttack, passing `avoid_dist` to the side of one obstacle.
--   FAILED   there is no target, it vanishes, gets `give_up_dist` away, or `max_chase_time` passes without a swing
--   RUNNING  chasing or attacking
--   SUCCESS  the target is dead, or `max_attacks` swings are done
local fighting = require("behaviours/shared/fighting")

---@class ChaseAndAttackAndAvoid: BehaviourNode
ChaseAndAttackAndAvoid = Class(
    BehaviourNode,
    function(self, inst, findobstacle, avoid_dist, max_chase_time, give_up_dist, max_attacks, findnewtargetfn, walk)
        BehaviourNode._ctor(self, "ChaseAndAttackAndAvoid")
        self.inst, self.findnewtargetfn, self.walk = inst, findnewtargetfn, walk
        self.max_chase_time, self.give_up_dist, self.max_attacks = max_chase_time, give_up_dist, max_attacks
        self.findavoidanceobjectfn, self.avoid_dist = findobstacle, avoid_dist
        fighting.count_swings(self)
    end
)

ChaseAndAttackAndAvoid.OnStop = fighting.stop_counting
ChaseAndAttackAndAvoid.OnAttackOther = fighting.note_swing

function ChaseAndAttackAndAvoid:__tostring()
    return fighting.describe(self) .. ", avoiding " .. tostring(self.avoidtarget)
end

-- Heads for a point beside the obstacle for as long as it lies on the way to the target.
local function route(self, target)
    local goal, obstacle = target:GetPosition(), self.avoidtarget
    if not (obstacle and obstacle:IsValid()) then
        return goal
    end
    local here, centre = self.inst:GetPosition(), obstacle:GetPosition()
    local forward, to_centre = (goal - here):GetNormalized(), centre - here
    local along = forward.x * to_centre.x + forward.z * to_centre.z
    local across = forward.x * to_centre.z - forward.z * to_centre.x
    if along <= 0 or along ^ 2 >= distsq(here, goal) or math.abs(across) >= self.avoid_dist then
        return goal
    end
    local ahead = to_centre:GetNormalized()
    return centre + Vector3(ahead.z, 0, -ahead.x) * (across >= 0 and self.avoid_dist or -self.avoid_dist)
end

function ChaseAndAttackAndAvoid:Visit()
    if self.status == READY and self.findavoidanceobjectfn then
        self.avoidtarget = self.findavoidanceobjectfn(self.inst)
    end
    fighting.chase(self, route)
end
