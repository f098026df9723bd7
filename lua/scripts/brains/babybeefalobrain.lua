-- A calf shies from anyone on foot, and keeps to the adult that it follows or else to its herd.
require("behaviours/follow")
require("behaviours/runaway")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")

local RUN_AWAY_DIST, STOP_RUN_AWAY_DIST = 5, 10
local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 2, 3, 8
local WANDER_DIST = 8
local THINK_PERIOD = 0.25

local function NonMountedPlayer(other)
    return not (other.components.rider and other.components.rider:IsRiding())
end

local function parent(inst)
    return inst.components.follower:GetLeader()
end

local function herd_position(inst)
    return inst.components.knownlocations:GetLocation("herd")
end

local BabyBeefaloBrain = Class(Brain, Brain._ctor)

function BabyBeefaloBrain:OnStart()
    local inst = self.inst
    local root = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        RunAway(inst, { tags = { "character" }, fn = NonMountedPlayer }, RUN_AWAY_DIST, STOP_RUN_AWAY_DIST),
        Follow(inst, parent, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        Wander(inst, herd_position, WANDER_DIST),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return BabyBeefaloBrain
