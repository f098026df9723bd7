-- A beefalo fights back, goes where it is led, and otherwise grazes with its herd. One that has had any taming greets
-- a player who comes by, and then loiters for two minutes in hope of food.
require("behaviours/attackwall")
require("behaviours/chaseandattack")
require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
require("behaviours/standstill")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local GetLeader = require("brains/common/company").leader

local MAX_CHASE_TIME = 6
local WANDER_DIST_DAY, WANDER_DIST_NIGHT = 20, 5
local START_FACE_DIST, KEEP_FACE_DIST = 4, 6
local MIN_BUDDY_DIST, TARGET_BUDDY_DIST, MAX_BUDDY_DIST = 0, 4, 18
local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 1, 5, 5
local MIN_GREET_DIST, TARGET_GREET_DIST, MAX_GREET_DIST = 1, 3, 5
local GREET_SEARCH_RADIUS, GREET_DURATION = 15, 3
local LOITER_SEARCH_RADIUS, LOITER_DURATION, TARGET_LOITER_DIST = 30, 120, 10
local LOITER_ANCHOR_RESET_DIST, LOITER_ANCHOR_HERD_DIST = 20, 40
local LONG_AGO = -1000000
local GREETING, LOITERING, WANDERING = "greeting", "loitering", "wandering"
local THINK_PERIOD = 0.25

local UNSEEN_TAGS = { "notarget", "playerghost" }

local function reachable_leader(inst)
    local leader = GetLeader(inst)
    return leader and not leader:HasTag("pocketdimension_container") and leader or nil
end

-- It strays further from a bell that lies on the ground than from someone who leads it.
local function living_leader(inst)
    local leader = reachable_leader(inst)
    return leader and not leader:HasTag("bell") and leader or nil
end

local function is_worth_watching(inst, player)
    return not (player:HasOneOfTags(UNSEEN_TAGS) or BrainCommon.ShouldSeekSalt(inst))
end

local function GetFaceTargetFn(inst)
    local taming = inst.components.domesticatable
    local player = not (taming and taming:IsDomesticated()) and FindClosestPlayerToInst(inst, START_FACE_DIST, true)
    return player and is_worth_watching(inst, player) and player or nil
end

local function KeepFaceTargetFn(inst, target)
    return inst:IsValid()
        and target:IsValid()
        and inst:IsNear(target, KEEP_FACE_DIST)
        and is_worth_watching(inst, target)
end

local function GetWanderDistFn()
    return TheWorld.state.isday and WANDER_DIST_DAY or WANDER_DIST_NIGHT
end

local function GetLoiterTarget(inst)
    return FindClosestPlayerToInstOnLand(inst, LOITER_SEARCH_RADIUS, true)
end

local function GetGreetTarget(inst)
    local bell = inst._beef_bell
    if bell and bell:IsValid() and inst:IsNear(bell, GREET_SEARCH_RADIUS) then
        return bell
    end
    return FindClosestPlayerToInstOnLand(inst, GREET_SEARCH_RADIUS, true)
end

local function GetGreetTargetPosition(inst)
    return (GetGreetTarget(inst) or inst):GetPosition()
end

local function is_within(inst, place, distance)
    return place ~= nil and inst:GetDistanceSqToPoint(place) < distance * distance
end

local function GetLoiterAnchor(inst)
    local known = inst.components.knownlocations
    local herd, anchor = known:GetLocation("herd"), known:GetLocation("loiteranchor")
    if is_within(inst, herd, LOITER_ANCHOR_HERD_DIST) then
        anchor = herd
    elseif not is_within(inst, anchor, LOITER_ANCHOR_RESET_DIST) then
        anchor = inst:GetPosition()
    end
    known:RememberLocation("loiteranchor", anchor)
    return anchor
end

local function InState(inst, state)
    local since = GetTime() - inst._startgreettime
    return state == (since < GREET_DURATION and GREETING or since < LOITER_DURATION and LOITERING or WANDERING)
end

local function start_loitering(inst)
    inst._startgreettime = GetTime() - GREET_DURATION
end

local function TryBeginLoiterState(inst)
    local begins = not inst:GetIsInMood() and InState(inst, GREETING)
    if begins then
        start_loitering(inst)
    end
    return begins
end

local function TryBeginGreetingState(inst)
    local taming = inst.components.domesticatable
    local begins = taming ~= nil and taming:GetDomestication() > 0 and GetGreetTarget(inst) ~= nil
    if begins then
        inst._startgreettime = GetTime()
    end
    return begins
end

local function ShouldWaitForHeavyLifter(inst, target)
    local item = target and target.components.inventoryitem
    local lifter = item and item:GetGrandOwner() or target
    local inventory = lifter and lifter:IsValid() and lifter.components.inventory
    if not (inventory and inventory:IsHeavyLifting() and inst.components.rideable.canride) then
        return false
    end
    local off_course = lifter:GetAngleToPoint(inst.Transform:GetWorldPosition()) - lifter.Transform:GetRotation()
    return math.cos(off_course * DEGREES) > 0
end

local function GetWaitForHeavyLifter(inst)
    local target = GetGreetTarget(inst)
    return ShouldWaitForHeavyLifter(inst, target) and target or nil
end

local function gottohitchspot(inst)
    if inst:HasTag("hitched") then
        inst.components.hitchable:Unhitch()
    end
    return inst.hitchingspot and BufferedAction(inst, inst.hitchingspot, ACTIONS.HITCH)
end

local function has_target(inst)
    return inst.components.combat.target ~= nil
end

local function is_being_named(inst)
    return inst.components.writeable ~= nil and inst.components.writeable:IsBeingWritten()
end

local function is_called_to_post(inst)
    return inst.hitchingspot ~= nil
end

local function notices_company(inst)
    return InState(inst, WANDERING) and TryBeginGreetingState(inst)
end

local function herd_position(inst)
    return inst.components.knownlocations:GetLocation("herd")
end

local BeefaloBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function BeefaloBrain:OnStart()
    local inst = self.inst
    inst._startgreettime = inst._startgreettime or LONG_AGO
    local function ask(fn, detail)
        return function()
            return fn(inst, detail)
        end
    end

    local greet = PriorityNode({
        Follow(inst, GetGreetTarget, MIN_GREET_DIST, TARGET_GREET_DIST, MAX_GREET_DIST, true),
        ActionNode(ask(TryBeginLoiterState), "Finish greeting"),
    })
    local keep_company = PriorityNode({
        FailIfSuccessDecorator(ActionNode(ask(TryBeginLoiterState), "Reset Loiter Time")),
        FaceEntity(inst, GetWaitForHeavyLifter, ShouldWaitForHeavyLifter),
        Follow(inst, GetGreetTarget, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST, false),
        Wander(inst, GetGreetTargetPosition, TARGET_LOITER_DIST),
    })
    local loiter = PriorityNode({
        WhileNode(ask(GetLoiterTarget), "Anyone nearby?", keep_company),
        Wander(inst, GetLoiterAnchor, GetWanderDistFn),
    })

    local root = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        BrainCommon.IpecacsyrupPanicTrigger(inst),
        IfNode(ask(has_target), "hastarget", AttackWall(inst)),
        ChaseAndAttack(inst, MAX_CHASE_TIME),
        WhileNode(ask(is_being_named), "Name Being Written", StandStill(inst)),
        WhileNode(ask(inst.HasTag, "hitched"), "hitched", StandStill(inst)),
        IfNode(ask(is_called_to_post), "get hitched", DoAction(inst, gottohitchspot, "hitchup", true)),
        Follow(inst, reachable_leader, MIN_BUDDY_DIST, TARGET_BUDDY_DIST, MAX_BUDDY_DIST, true),
        Follow(inst, living_leader, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST, false),
        FaceEntity(inst, GetFaceTargetFn, KeepFaceTargetFn),
        ConditionNode(ask(notices_company), "Wandering"),
        WhileNode(ask(InState, GREETING), "Greeting", greet),
        BrainCommon.AnchorToSaltlick(inst),
        WhileNode(ask(InState, LOITERING), "Loitering", loiter),
        Wander(inst, herd_position, GetWanderDistFn),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return BeefaloBrain
