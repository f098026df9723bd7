-- A deer in the world's herd (see components/deerherding) roams, grazes and takes fright with it. On its own, it flees
-- a player who has hurt it, watches one who comes close, and wanders.
require("behaviours/attackwall")
require("behaviours/faceentity")
require("behaviours/leash")
require("behaviours/panic")
require("behaviours/runaway")
require("behaviours/standstill")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local ask = require("brains/common/ask")

local START_ALERT_DIST, ALERT_TIME = 6, 0.25
local SOLO_START_FACE_DIST, SOLO_KEEP_FACE_DIST = 2, 4
local HERD_KEEPUP_DIST, CAUGHT_UP_DIST, IN_PLACE_DIST = 18, 5, 2
local WANDER_DIST_DAY = 10
local GRAZING_DELAY, GRAZING_DIST, GRAZING_SPREAD = 2, 2, 66 * DEGREES
local THINK_PERIOD = 0.25

local function herding()
    return TheWorld.components.deerherding
end

local function is_in_herd(inst)
    return herding() ~= nil and herding():IsActiveInHerd(inst)
end

local function ResetData(inst)
    if herding() then
        herding():SetHerdAlertTarget(inst, FindClosestPlayerToInst(inst, START_ALERT_DIST, true))
    end
end

local function GetAlertTargetFn(inst)
    return herding():GetClosestHerdAlertTarget(inst)
end

local function KeepAlertTargetFn()
    return herding():HerdHasAlertTarget()
end

local function GetNonHerdingFaceTargetFn(inst)
    return FindClosestPlayerToInst(inst, SOLO_START_FACE_DIST, true)
end

local function KeepNonHerdingFaceTargetFn(inst, target)
    return inst:IsNear(target, SOLO_KEEP_FACE_DIST) and not target:HasTag("notarget")
end

local function place_in_herd(inst, spread)
    local centre, offset = herding().herdlocation, inst.components.knownlocations:GetLocation("herdoffset")
    return centre and offset and centre + offset * spread
end

local function GetLocationInHerd(inst)
    return place_in_herd(inst, 1)
end

local function GetGrazingLocation(inst)
    return place_in_herd(inst, 2)
end

local function GetGrazingAngle(inst)
    local offset = inst.components.knownlocations:GetLocation("herdoffset")
    return GetRandomWithVariance(offset and math.atan2(-offset.z, offset.x) or 0, GRAZING_SPREAD)
end

local function IsHerdGrazing()
    return herding():IsGrazing()
end

local function GetRunAwayTarget(inst)
    local target = inst.components.combat.target
    return target and target:IsValid() and target:HasTag("player") and target or nil
end

local function GetWanderDistFn()
    return WANDER_DIST_DAY
end

local function ShouldMoveAsHerd(self)
    local place = GetLocationInHerd(self.inst)
    return place ~= nil and self.inst:GetDistanceSqToPoint(place) > TUNING.DEER_HERD_MOVE_DIST / 2
end

local function is_haunted(inst)
    return inst.components.hauntable ~= nil and inst.components.hauntable.panic
end

local DeerBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

-- Documented with the brain, but no branch of the game's tree asks them.
DeerBrain.GetWanderDistFn, DeerBrain.ShouldMoveAsHerd = GetWanderDistFn, ShouldMoveAsHerd

function DeerBrain:OnStart()
    local inst = self.inst
    local function has_target()
        return inst.components.combat:HasTarget()
    end

    local graze = Wander(inst, GetGrazingLocation, GRAZING_DIST, nil, GetGrazingAngle)
    local together = PriorityNode({
        Leash(inst, GetLocationInHerd, HERD_KEEPUP_DIST, CAUGHT_UP_DIST, true),
        FaceEntity(inst, GetAlertTargetFn, KeepAlertTargetFn, ALERT_TIME),
        WhileNode(IsHerdGrazing, "Grazing", SequenceNode({ WaitNode(GRAZING_DELAY), graze })),
        Leash(inst, GetLocationInHerd, IN_PLACE_DIST, IN_PLACE_DIST, false),
    })

    local fear = TUNING.DEER_ATTACKER_REMEMBER_DIST
    local flee = PriorityNode({ AttackWall(inst), RunAway(inst, { getfn = GetRunAwayTarget }, fear, fear) })
    local alone = PriorityNode({
        WhileNode(ask(inst, is_haunted), "PanicHaunted", Panic(inst)),
        WhileNode(has_target, "Flee", flee),
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        FaceEntity(inst, GetNonHerdingFaceTargetFn, KeepNonHerdingFaceTargetFn),
        BrainCommon.AnchorToSaltlick(inst),
        Wander(inst),
    })

    local root = PriorityNode({
        FailIfSuccessDecorator(ActionNode(ask(inst, ResetData), "Reset Data")),
        WhileNode(ask(inst, is_in_herd), "Herd Mentality", together),
        alone,
        StandStill(inst),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return DeerBrain
