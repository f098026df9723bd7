-- A sea strider fights and follows as any spider does, and goes fishing between meals.
require("behaviours/attackwall")
require("behaviours/chaseandattack")
require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local ask = require("brains/common/ask")
local company = require("brains/common/company")
local food = require("brains/common/food")
local home = require("brains/common/home")
local spiders = require("brains/common/spiders")

local SEE_FOOD_DIST, SEE_FISH_DISTANCE, MEAL_TIMEOUT = 10, 15, 15
local MAX_CHASE_TIME = 8
local DEF_MIN_FOLLOW_DIST, DEF_TARGET_FOLLOW_DIST, DEF_MAX_FOLLOW_DIST = 2, 5, 8
local AGG_MIN_FOLLOW_DIST, AGG_TARGET_FOLLOW_DIST, AGG_MAX_FOLLOW_DIST = 2, 6, 10
local MAX_WANDER_DIST = 32
local DESERTION_CHANCE = 0.3

local OCEANFISH_TAGS = { "oceanfish" }

-- The game's names, by which mods look these up among the upvalues of OnStart.
local GetLeader, GetTraderFn, KeepTraderFn = company.leader, company.trader, company.is_trading
local GoHomeAction, InvestigateAction = spiders.go_home, spiders.investigate

local function is_hungry(inst)
    return not inst.components.timer:TimerExists("eat_cooldown")
end

local function is_loose(item)
    return not (item.components.inventoryitem and item.components.inventoryitem:IsHeld())
end

local function IsFoodValid(item)
    return is_loose(item) and item:IsOnPassablePoint(true) and spiders.has_settled(item)
end

local function EatFoodAction(inst)
    return food.eat(inst, is_hungry(inst) and food.nearby(inst, SEE_FOOD_DIST, IsFoodValid))
end

local function IsFishValid(fish)
    return TheWorld.Map:IsOceanAtPoint(fish.Transform:GetWorldPosition())
end

local function EatFishAction(inst)
    local fish = is_hungry(inst) and FindEntity(inst, SEE_FISH_DISTANCE, IsFishValid, OCEANFISH_TAGS)
    local action = food.eat(inst, fish)
    if action then
        inst._fishtarget, action.validfn = fish, ask(fish, is_loose)
    end
    return action
end

local function wants_shelter(inst)
    return TheWorld.state.iscaveday and not (inst.summoned or inst.components.timer:TimerExists("investigating"))
end

local SpiderWaterBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function SpiderWaterBrain:OnStart()
    local inst = self.inst
    local guard = Follow(inst, GetLeader, DEF_MIN_FOLLOW_DIST, DEF_TARGET_FOLLOW_DIST, DEF_MAX_FOLLOW_DIST)
    local forage_or_follow = PriorityNode({
        DoAction(inst, EatFishAction, "Try Eating A Fish", nil, MEAL_TIMEOUT),
        DoAction(inst, EatFoodAction, "Try Eating Food", nil, MEAL_TIMEOUT),
        Follow(inst, GetLeader, AGG_MIN_FOLLOW_DIST, AGG_TARGET_FOLLOW_DIST, AGG_MAX_FOLLOW_DIST),
    })
    local root = PriorityNode({
        BrainCommon.PanicWhenScared(inst, DESERTION_CHANCE),
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        IfNode(ask(inst, spiders.is_unled), "AttackWall", AttackWall(inst)),
        ChaseAndAttack(inst, SpringCombatMod(MAX_CHASE_TIME)),
        IfNode(ask(inst, spiders.is_defensive), "DefensiveFollow", guard),
        IfNode(ask(inst, spiders.is_aggressive), "AggressiveOrNoFollow", forage_or_follow),
        IfNode(ask(inst, GetLeader), "HasLeader", FaceEntity(inst, GetLeader, company.is_leader)),
        DoAction(inst, InvestigateAction),
        WhileNode(ask(inst, wants_shelter), "IsDay", DoAction(inst, GoHomeAction)),
        FaceEntity(inst, GetTraderFn, KeepTraderFn),
        Wander(inst, home.spot, MAX_WANDER_DIST),
    })
    self.bt = BT(inst, root)
end

SpiderWaterBrain.OnInitializationComplete = home.settle_here

return SpiderWaterBrain
