-- A grown tallbird attacks what comes near, and otherwise walks about where it grew up. It keeps no nest.
require("behaviours/chaseandattack")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")

local MAX_CHASE_TIME, MAX_WANDER_DIST = 20, 16

local function home(inst)
    local known = inst.components.knownlocations
    known:RememberLocation("home", inst:GetPosition(), true)
    return known:GetLocation("home")
end

local TallbirdBrain = Class(Brain, Brain._ctor)

function TallbirdBrain:OnStart()
    local inst = self.inst
    local root = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        ChaseAndAttack(inst, MAX_CHASE_TIME),
        Wander(inst, home, MAX_WANDER_DIST),
    })
    self.bt = BT(inst, root)
end

return TallbirdBrain
