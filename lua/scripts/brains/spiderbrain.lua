-- The brain of every land spider. Its root has five groups: panic, hiding, fighting, following and idling.
require("behaviours/attackwall")
require("behaviours/chaseandattack")
require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
require("behaviours/runaway")
require("behaviours/useshield")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local ask = require("brains/common/ask")
local company = require("brains/common/company")
local food = require("brains/common/food")
local home = require("brains/common/home")
local spiders = require("brains/common/spiders")

local SEE_FOOD_DIST = 10
local MAX_WANDER_DIST = 32
local DAMAGE_UNTIL_SHIELD, SHIELD_TIME = 50, 3
local AVOID_PROJECTILE_ATTACKS, HIDE_WHEN_SCARED = false, true
local SPITTER_MARGIN = 0.5
local DESERTION_CHANCE = 0.3

-- The game's names, by which mods look these up among the upvalues of OnStart.
local GetLeader, GetTraderFn, KeepTraderFn = company.leader, company.trader, company.is_trading
local GoHomeAction, InvestigateAction = spiders.go_home, spiders.investigate

local function IsFoodValid(item)
    return item:IsOnValidGround() and spiders.has_settled(item)
end

local function EatFoodAction(inst)
    return food.eat(inst, food.nearby(inst, SEE_FOOD_DIST, IsFoodValid))
end

local function is_hider(inst)
    return inst:HasTag("spider_hider")
end

local function Is_AcidInfusedSpitter(inst)
    local acid = inst.components.acidinfusible
    return acid ~= nil and acid:IsInfused() and inst:HasTag("spider_spitter")
end

---The target of a spitter that acid rain has made wary, while it cannot yet spit again.
local function AcidInfusedSpitter_GetFaceTargetFn(inst)
    local combat = inst.components.combat
    return Is_AcidInfusedSpitter(inst) and combat:InCooldown() and combat.target or nil
end

local function AcidInfusedSpitter_KeepFaceTargetFn(inst, target)
    return AcidInfusedSpitter_GetFaceTargetFn(inst) == target
end

local function AcidInfusedSpitter_ShouldRunAway(hunter, inst)
    return AcidInfusedSpitter_KeepFaceTargetFn(inst, hunter)
        and not inst:IsNear(hunter, TUNING.SPIDER_SPITTER_MELEE_RANGE)
end

local function wants_shelter(inst)
    return TheWorld.state.iscaveday and not inst.summoned
end

local SpiderBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function SpiderBrain:OnStart()
    local inst, spit_range = self.inst, TUNING.SPIDER_SPITTER_ATTACK_RANGE
    local function provided(question, label, node)
        return IfNode(ask(inst, question), label, node)
    end
    local function follow(mood)
        local prefix = "SPIDER_" .. mood
        local near, best, far = prefix .. "_MIN_FOLLOW", prefix .. "_MED_FOLLOW", prefix .. "_MAX_FOLLOW"
        return Follow(inst, GetLeader, TUNING[near], TUNING[best], TUNING[far])
    end

    local panic = PriorityNode({
        BrainCommon.PanicWhenScared(inst, DESERTION_CHANCE),
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
    })
    local shield = UseShield(inst, DAMAGE_UNTIL_SHIELD, SHIELD_TIME, AVOID_PROJECTILE_ATTACKS, HIDE_WHEN_SCARED)
    local hide = PriorityNode({ provided(is_hider, "IsHider", shield) })
    local fight = PriorityNode({
        provided(spiders.is_unled, "AttackWall", AttackWall(inst)),
        RunAway(inst, AcidInfusedSpitter_ShouldRunAway, spit_range - SPITTER_MARGIN, spit_range),
        FaceEntity(inst, AcidInfusedSpitter_GetFaceTargetFn, AcidInfusedSpitter_KeepFaceTargetFn),
        ChaseAndAttack(inst, SpringCombatMod(TUNING.SPIDER_AGGRESSIVE_MAX_CHASE_TIME)),
    })
    local forage_or_follow = PriorityNode({ DoAction(inst, EatFoodAction), follow("AGGRESSIVE") })
    local serve = PriorityNode({
        provided(spiders.is_defensive, "DefensiveFollow", PriorityNode({ follow("DEFENSIVE") })),
        provided(spiders.is_aggressive, "AggressiveFollow", forage_or_follow),
        provided(GetLeader, "HasLeader", FaceEntity(inst, GetLeader, company.is_leader)),
    })
    local idle = PriorityNode({
        DoAction(inst, InvestigateAction),
        WhileNode(ask(inst, wants_shelter), "IsDay", DoAction(inst, GoHomeAction)),
        FaceEntity(inst, GetTraderFn, KeepTraderFn),
        Wander(inst, home.spot, MAX_WANDER_DIST),
    })
    self.bt = BT(inst, PriorityNode({ panic, hide, fight, serve, idle }))
end

SpiderBrain.OnInitializationComplete = home.settle_here

return SpiderBrain
