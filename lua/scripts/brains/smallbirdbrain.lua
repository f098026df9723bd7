-- A young tallbird trails its leader, eats what it finds when hungry, and gives up moving when it starves.
require("behaviours/chaseandattack")
require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
require("behaviours/runaway")
require("behaviours/standstill")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local GetLeader = require("brains/common/company").leader

local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 2, 5.5, 9
local START_RUN_DIST, STOP_RUN_DIST = 4, 6
local SEE_FOOD_DIST, FIND_FOOD_HUNGER_PERCENT = 15, 0.75
local MAX_CHASE_TIME, MAX_HESITATION = 10, 0.9
local MAX_WANDER_DIST = 8
local WANDER_TIMES = { minwalktime = 0.5, randwalktime = 0.5, minwaittime = 6, randwaittime = 3 }
local THINK_PERIOD = 0.25

local EATFOOD_CANT_TAGS = { "INLIMBO", "outofreach" }

local function IsHungry(inst)
    local hunger = inst.components.hunger
    return hunger ~= nil and hunger:GetPercent() < FIND_FOOD_HUNGER_PERCENT
end

local function IsStarving(inst)
    local hunger = inst.components.hunger
    return hunger ~= nil and hunger:IsStarving()
end

local function ShouldStandStill(inst)
    if not IsStarving(inst) or inst:HasTag("teenbird") then
        return false
    end
    local leader = GetLeader(inst)
    return not (leader and leader:HasTag("tallbird"))
end

local function is_food(item, inst)
    return inst.components.eater:CanEat(item) and item:IsOnValidGround()
end

local function CanSeeFood(inst)
    return inst.components.eater and FindEntity(inst, SEE_FOOD_DIST, is_food, nil, EATFOOD_CANT_TAGS)
end

local function FindFoodAction(inst)
    local food = CanSeeFood(inst)
    return food and BufferedAction(inst, food, ACTIONS.EAT)
end

local function KeepTraderFn(inst, target)
    local trader = inst.components.trader
    return trader ~= nil and trader:IsTryingToTradeWithMe(target)
end

local function GetTraderFn(inst)
    local leader = GetLeader(inst)
    return leader and inst:HasTag("companion") and KeepTraderFn(inst, leader) and leader or nil
end

local function ShouldRunAwayFromPlayer(inst)
    return not (GetLeader(inst) or inst:HasTag("companion"))
end

local function leader_position(inst)
    local leader = GetLeader(inst)
    return leader and leader:GetPosition()
end

local SmallBirdBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function SmallBirdBrain:OnStart()
    local inst = self.inst
    local function tag_along()
        return PriorityNode({
            StandStill(inst, ShouldStandStill),
            Follow(inst, GetLeader, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        })
    end
    -- Each bird dithers for a time of its own, so that a brood does not move as one.
    local function eat_when(wants_food, least, spread)
        local function sees_food()
            return wants_food(inst) and CanSeeFood(inst)
        end
        return SequenceNode({
            ConditionNode(sees_food, "SeesFoodToEat"),
            ParallelNodeAny({ WaitNode(least + spread * math.random()), tag_along() }),
            DoAction(inst, FindFoodAction),
        })
    end
    local function has_target()
        return inst.components.combat.target ~= nil
    end
    local function is_shy(player)
        return ShouldRunAwayFromPlayer(inst, player)
    end

    local root = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        FaceEntity(inst, GetTraderFn, KeepTraderFn),
        eat_when(IsStarving, 0, 0.5),
        SequenceNode({
            ConditionNode(has_target, "HasTarget"),
            WaitNode(MAX_HESITATION * math.random()),
            ChaseAndAttack(inst, MAX_CHASE_TIME),
        }),
        RunAway(inst, "player", START_RUN_DIST, STOP_RUN_DIST, is_shy),
        eat_when(IsHungry, 1, 2),
        tag_along(),
        Wander(inst, leader_position, MAX_WANDER_DIST, WANDER_TIMES),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return SmallBirdBrain
