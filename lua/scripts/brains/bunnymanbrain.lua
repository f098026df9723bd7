-- A bunnyman fights until it is badly hurt, follows whoever feeds it carrots, and spends the day in its hutch.
require("behaviours/chaseandattack")
require("behaviours/chattynode")
require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
require("behaviours/leash")
require("behaviours/runaway")
require("behaviours/wander")
local ask = require("brains/common/ask")
local company = require("brains/common/company")
local food = require("brains/common/food")
local home = require("brains/common/home")
local outcry = require("brains/common/outcry")

local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 2, 5, 9
local MAX_CHASE_TIME, MAX_CHASE_DIST = 10, 30
local SEE_PLAYER_DIST, STOP_RUN_DIST = 6, 30
local STOP_SCARER_DIST = 10
local LEASH_MAX_DIST, LEASH_RETURN_DIST = 30, 10
local MAX_WANDER_DIST = 20
local SEE_FOOD_DIST = 10
local LEFT_ALONE_TIME = 8
local THINK_PERIOD = 0.5

local LINES = "RABBIT_"
local SCARERS = { tags = { "manrabbitscarer" }, notags = { "NOCLICK" }, seeequipped = true }

-- The game's names, by which mods look these up among the upvalues of OnStart.
local GetLeader, GetTraderFn, KeepTraderFn = company.leader, company.trader, company.is_trading
local GoHomeAction, GetNoLeaderHomePos = home.retire, home.anchor

local function is_fair_game(item)
    return item.prefab ~= "mandrake" and item:GetTimeAlive() >= LEFT_ALONE_TIME and food.is_ashore(item)
end

local function FindFoodAction(inst)
    if not inst.sg:HasStateTag("busy") then
        local packed = food.carried(inst)
        local is_hungry = not packed and food.appetite(inst) == "any"
        return food.eat(inst, packed or is_hungry and food.nearby(inst, SEE_FOOD_DIST, is_fair_game))
    end
end

local function is_badly_hurt(inst)
    return inst.components.health:GetPercent() < TUNING.BUNNYMAN_PANIC_THRESH
end

local function is_acid_raining()
    return TheWorld.state.isacidraining
end

local function is_day()
    return TheWorld.state.iscaveday
end

local BunnymanBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function BunnymanBrain:OnStart()
    local inst = self.inst
    local function retreat(from, see_dist, safe_dist)
        return ChattyNode(inst, LINES .. "RETREAT", RunAway(inst, from, see_dist, safe_dist))
    end
    local function go_home()
        return DoAction(inst, GoHomeAction, "go home", true)
    end
    local root = PriorityNode({
        outcry.scared(inst, LINES),
        outcry.haunted(inst, LINES),
        outcry.on_fire(inst, LINES),
        outcry.shocked(inst, LINES),
        WhileNode(ask(inst, is_badly_hurt), "LowHealth", retreat("scarytoprey", SEE_PLAYER_DIST, STOP_RUN_DIST)),
        ChaseAndAttack(inst, MAX_CHASE_TIME, MAX_CHASE_DIST),
        retreat(SCARERS, TUNING.RABBITKINGSPEAR_SCARE_RADIUS, STOP_SCARER_DIST),
        outcry.home_on_fire(inst, LINES),
        WhileNode(is_acid_raining, "IsAcidRaining", go_home()),
        FaceEntity(inst, GetTraderFn, KeepTraderFn),
        DoAction(inst, FindFoodAction),
        Follow(inst, GetLeader, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        WhileNode(is_day, "IsDay", go_home()),
        Leash(inst, GetNoLeaderHomePos, LEASH_MAX_DIST, LEASH_RETURN_DIST),
        Wander(inst, GetNoLeaderHomePos, MAX_WANDER_DIST),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return BunnymanBrain
