-- A pig fights, trades and helps its leader. By day it keeps near its house; after that it wants its bed, or a light.
require("behaviours/chaseandattack")
require("behaviours/chattynode")
require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/findlight")
require("behaviours/follow")
require("behaviours/leash")
require("behaviours/panic")
require("behaviours/runaway")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local FindFoodAction = require("brains/pig/meals")
local ask = require("brains/common/ask")
local audience = require("brains/pig/audience")
local chores = require("brains/pig/chores")
local company = require("brains/common/company")
local home = require("brains/common/home")
local outcry = require("brains/common/outcry")

local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 2, 5, 9
local MAX_CHASE_TIME, MAX_CHASE_DIST = 10, 30
local RUN_AWAY_DIST, STOP_RUN_AWAY_DIST = 5, 8
local START_RUN_DIST, STOP_RUN_DIST = 3, 5
local SEE_SPIDER_DIST, STOP_SPIDER_DIST = 4, 8
local LEASH_MAX_DIST, LEASH_RETURN_DIST = 30, 10
local MAX_WANDER_DIST = 20
local FACE_DIST = 4
local SEE_LIGHT_DIST, COMFORT_LIGHT_LEVEL, PLAYER_LIGHT_DIST = 20, 0.3, 4
local THINK_PERIOD, ROUTINE_PERIOD = 0.5, 1

local LINES = "PIG_TALK_"
local LIGHTSOURCE_TAGS = { "lightsource" }
local FIRESIDE_TIMES = { minwalktime = 0.6, randwalktime = 0.2, minwaittime = 5, randwaittime = 5 }

-- The game's names, by which mods look these up among the upvalues of OnStart.
local GetLeader, GetTraderFn, KeepTraderFn = company.leader, company.trader, company.is_trading
local GoHomeAction, GetNoLeaderHomePos = home.retire, home.anchor
local StartChoppingCondition, KeepChoppingAction = chores.starts_chopping, chores.keeps_chopping
local FindTreeToChopAction, RescueLeaderAction = chores.chop, chores.rescue
local WantsToGivePlayerPigTokenAction, GivePlayerPigTokenAction = chores.owes_token, chores.give_token

local function GetRunAwayTarget(inst)
    return inst.components.combat.target
end

local function should_dodge(inst)
    local combat = inst.components.combat
    return combat.target ~= nil and combat:InCooldown()
end

local function may_strike(inst)
    return not should_dodge(inst)
end

local function is_after_me(pig, inst)
    return pig.components.combat:TargetIs(inst)
end

local function ShouldRunAway(player, inst)
    return not KeepTraderFn(inst, player)
end

local function nearest_player(inst)
    return AllPlayers[1] and FindClosestPlayerToInst(inst, FACE_DIST, true)
end

local function is_still_near(inst, player)
    return inst:IsNear(player, FACE_DIST)
end

local function GetNearestLightPos(inst)
    local light = GetClosestInstWithTag(LIGHTSOURCE_TAGS, inst, SEE_LIGHT_DIST)
    return light and light:GetPosition()
end

local function GetNearestLightRadius(inst)
    local light = GetClosestInstWithTag(LIGHTSOURCE_TAGS, inst, SEE_LIGHT_DIST)
    return light and light.Light:GetCalculatedRadius() or 1
end

local function SafeLightDist(_, light)
    local is_carried = light:HasTag("player") or light:HasTag("playerlight")
    return is_carried and PLAYER_LIGHT_DIST or light.Light:GetCalculatedRadius() / 3
end

local function is_well_lit(inst)
    return inst:IsLightGreaterThan(COMFORT_LIGHT_LEVEL)
end

local function is_bedtime(inst)
    return not (TheWorld.state.iscaveday and inst:IsInLight())
end

local function is_day()
    return TheWorld.state.isday
end

local function is_night()
    return not TheWorld.state.isday
end

local PigBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function PigBrain:OnStart()
    local inst = self.inst
    local function saying(topic, node)
        return ChattyNode(inst, LINES .. topic, node)
    end
    local function during(question, label, node)
        return WhileNode(ask(inst, question), label, node)
    end

    local chopping = LoopNode({ saying("HELP_CHOP_WOOD", DoAction(inst, FindTreeToChopAction)) })
    local attend = saying("FOLLOWWILSON", FaceEntity(inst, GetLeader, company.is_leader))
    local day = PriorityNode({
        saying("FIND_MEAT", DoAction(inst, FindFoodAction)),
        IfThenDoWhileNode(ask(inst, StartChoppingCondition), ask(inst, KeepChoppingAction), "chop", chopping),
        saying("FOLLOWWILSON", Follow(inst, GetLeader, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST)),
        IfNode(ask(inst, GetLeader), "has leader", attend),
        Leash(inst, GetNoLeaderHomePos, LEASH_MAX_DIST, LEASH_RETURN_DIST),
        saying("RUNAWAY_WILSON", RunAway(inst, "player", START_RUN_DIST, STOP_RUN_DIST)),
        saying("LOOKATWILSON", FaceEntity(inst, nearest_player, is_still_near)),
        Wander(inst, GetNoLeaderHomePos, MAX_WANDER_DIST),
    }, ROUTINE_PERIOD)

    local night = PriorityNode({
        saying("RUN_FROM_SPIDER", RunAway(inst, "spider", SEE_SPIDER_DIST, STOP_SPIDER_DIST)),
        saying("FIND_MEAT", DoAction(inst, FindFoodAction)),
        RunAway(inst, "player", START_RUN_DIST, STOP_RUN_DIST, ShouldRunAway),
        saying("GO_HOME", during(is_bedtime, "Cave nightness", DoAction(inst, GoHomeAction, "go home", true))),
        during(is_well_lit, "IsInLight", Wander(inst, GetNearestLightPos, GetNearestLightRadius, FIRESIDE_TIMES)),
        saying("FIND_LIGHT", FindLight(inst, SEE_LIGHT_DIST, SafeLightDist)),
        saying("PANIC", Panic(inst)),
    }, ROUTINE_PERIOD)

    local rescue = DoAction(inst, RescueLeaderAction, "Rescue Leader", true)
    local dodge = RunAway(inst, { getfn = GetRunAwayTarget }, RUN_AWAY_DIST, STOP_RUN_AWAY_DIST)
    local present = DoAction(inst, GivePlayerPigTokenAction, "Giving Token", true)
    local root = PriorityNode({
        outcry.scared(inst, LINES),
        outcry.haunted(inst, LINES),
        outcry.on_fire(inst, LINES),
        outcry.shocked(inst, LINES),
        BrainCommon.IpecacsyrupPanicTrigger(inst),
        saying("FIGHT", during(may_strike, "AttackMomentarily", ChaseAndAttack(inst, MAX_CHASE_TIME, MAX_CHASE_DIST))),
        saying("RESCUE", during(chores.is_leader_stuck, "Leader Phlegmed", rescue)),
        saying("FIGHT", during(should_dodge, "Dodge", dodge)),
        outcry.home_on_fire(inst, LINES),
        RunAway(inst, { tags = { "pig", "_combat" }, fn = is_after_me }, RUN_AWAY_DIST, STOP_RUN_AWAY_DIST),
        saying("ATTEMPT_TRADE", FaceEntity(inst, GetTraderFn, KeepTraderFn)),
        saying("GIVE_GIFT", during(WantsToGivePlayerPigTokenAction, "Wants To Give Token", present)),
        audience.contest(inst),
        audience.minigame(inst, FindFoodAction),
        WhileNode(is_day, "IsDay", day),
        WhileNode(is_night, "IsNight", night),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return PigBrain
