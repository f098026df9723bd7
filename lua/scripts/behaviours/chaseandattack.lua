-- ChaseAndAttack: runs down the combat target and attacks it.
--   FAILED   there is no target, it vanishes, gets `give_up_dist` away, or `max_chase_time` passes without a swing
--   RUNNING  chasing or attacking
--   SUCCESS  the target is dead, or `max_attacks` swings are done
local fighting = require("behaviours/shared/fighting")

---@class ChaseAndAttack: BehaviourNode
ChaseAndAttack = Class(
    BehaviourNode,
    function(self, inst, max_chase_time, give_up_dist, max_attacks, findnewtargetfn, walk, distance_from_ocean_target)
        BehaviourNode._ctor(self, "ChaseAndAttack")
        self.inst, self.findnewtargetfn, self.walk = inst, findnewtargetfn, walk
        self.max_chase_time, self.give_up_dist, self.max_attacks = max_chase_time, give_up_dist, max_attacks
        self.distance_from_ocean_target = distance_from_ocean_target
        fighting.count_swings(self)
    end
)

ChaseAndAttack.__tostring = fighting.describe
ChaseAndAttack.OnStop = fighting.stop_counting
ChaseAndAttack.OnAttackOther = fighting.note_swing

-- Straight for the target, stopping short of one that is out at sea.
local function route(self, target)
    local goal = target:GetPosition()
    if self.distance_from_ocean_target and not target:IsOnValidGround() then
        local margin = FunctionOrValue(self.distance_from_ocean_target, self.inst, target)
        return goal + (self.inst:GetPosition() - goal):GetNormalized() * margin
    end
    return goal
end

function ChaseAndAttack:Visit()
    fighting.chase(self, route)
end
