-- A penguin makes for its rookery and nests there. It backs away from moving danger, unless told to fight.
require("behaviours/attackwall")
require("behaviours/chaseandattack")
require("behaviours/doaction")
require("behaviours/follow")
require("behaviours/leash")
require("behaviours/runaway")
require("behaviours/standstill")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local leader_of = require("brains/common/company").leader
local eggs = require("brains/penguin/eggs")

local SEE_PLAYER_DIST, STOP_RUN_DIST = 2.5, 4
local MAX_CHASE_TIME, MAX_CHASE_DIST, MAX_ATTACKS = 10, 15, 15
local LEASH_MAX_DIST, LEASH_RETURN_DIST = 10, 5
local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 1, 1, 5
local WANDER_DIST_DAY, WANDER_DIST_NIGHT, WANDER_DIST_EGG, MAX_WANDER_DIST = 5, 3, 2, 5
local ROOKERY_DIST_SQ, HERD_DIST_SQ = 100, 102
local SEE_FOOD_DIST, FOOD_SETTLING_TIME = 15, 8
local THINK_PERIOD = 0.25

local LOOSE_ITEM_TAGS = { "_inventoryitem" }

local function location(inst, name)
    return inst.components.knownlocations:GetLocation(name)
end

local function GetMigrateLeashPos(inst)
    return location(inst, "rookery")
end

local function AtRookery(inst)
    local rookery = location(inst, "rookery")
    return rookery ~= nil and inst:GetDistanceSqToPoint(rookery) <= ROOKERY_DIST_SQ
end

local function HerdAtRookery(inst)
    local rookery, herd = location(inst, "rookery"), location(inst, "herd")
    return rookery ~= nil and herd ~= nil and distsq(rookery, herd) < HERD_DIST_SQ
end

local function team_leader(inst)
    return inst.components.teamattacker.teamleader
end

local function is_meal(inst, item)
    local is_egg = item:HasTag("penguin_egg") or item.prefab == "rottenegg"
    return not is_egg
        and inst.components.eater:CanEat(item)
        and item:GetTimeAlive() >= FOOD_SETTLING_TIME
        and item:IsOnValidGround()
end

local function EatFoodAction(inst)
    if inst.sg:HasStateTag("busy") or team_leader(inst) then
        return nil
    end
    local meals = eggs.FindItems(inst, SEE_FOOD_DIST, function(item)
        return is_meal(inst, item)
    end, LOOSE_ITEM_TAGS)
    -- As in the game, a single morsel does not tempt it.
    return meals[2] and BufferedAction(inst, meals[math.random(#meals)], ACTIONS.EAT)
end

local function GetWanderDistFn(inst)
    if eggs.CheckMyEgg(inst) and not eggs.HasEgg(inst) then
        return WANDER_DIST_EGG
    end
    return (TheWorld.state.isday and not eggs.is_freezing()) and WANDER_DIST_DAY or WANDER_DIST_NIGHT
end

local function nest_position(inst)
    return not eggs.HasEgg(inst) and location(inst, "myegg") or location(inst, "rookery")
end

local function ShouldRunAway(inst, hunter)
    local orders = team_leader(inst) and inst.components.teamattacker:GetOrders()
    local moving = hunter.sg ~= nil and hunter.sg:HasStateTag("moving")
    return moving and orders ~= ORDERS.ATTACK and orders ~= ORDERS.HOLD and not hunter:HasTag("mutated_penguin")
end

local function ShouldAttack(inst)
    local target = inst.components.combat.target
    return target ~= nil and inst:IsNear(target, MAX_CHASE_DIST)
end

local function FlyAway(inst)
    inst:PushEvent("flyaway")
end

local function is_flying(inst)
    return inst.sg:HasStateTag("flight")
end

local function is_timid(inst)
    return not inst:HasTag("mutated_penguin")
end

local function is_free_to_nest(inst)
    return AtRookery(inst) and not team_leader(inst)
end

local function must_brood(inst)
    return is_free_to_nest(inst) and eggs.must_keep_egg_warm(inst)
end

local function is_settled(inst)
    return HerdAtRookery(inst) and not team_leader(inst)
end

local PenguinBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function PenguinBrain:OnStart()
    local inst = self.inst
    local function ask(fn)
        return function(detail)
            return fn(inst, detail)
        end
    end
    local shy_away = RunAway(inst, "scarytoprey", SEE_PLAYER_DIST, STOP_RUN_DIST, ask(ShouldRunAway), false)

    local root = PriorityNode({
        IfNode(ask(is_flying), "Flying", ActionNode(ask(FlyAway))),
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        DoAction(inst, eggs.StealAction, "PickUp Egg Action", true),
        IfNode(ask(is_timid), "IsScaredOfPrey", shy_away),
        IfNode(ask(ShouldAttack), "ShouldAttack", ChaseAndAttack(inst, MAX_CHASE_TIME, MAX_CHASE_DIST, MAX_ATTACKS)),
        EventNode(inst, "gohome", ActionNode(ask(FlyAway))),
        DoAction(inst, EatFoodAction, "Eating Food Action", false),
        AttackWall(inst),
        Leash(inst, GetMigrateLeashPos, LEASH_MAX_DIST, LEASH_RETURN_DIST),
        WhileNode(ask(is_free_to_nest), "Laying Egg ", DoAction(inst, eggs.LayEggAction, "Laying Egg Action", false)),
        WhileNode(ask(must_brood), "PickUp Egg", DoAction(inst, eggs.PickUpEggAction, "Pickup Egg", false)),
        WhileNode(ask(is_settled), "No Leader Wander Action", Wander(inst, nest_position, GetWanderDistFn)),
        Follow(inst, leader_of, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        Wander(inst, nest_position(inst), MAX_WANDER_DIST),
        StandStill(inst),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return PenguinBrain
