-- A werepig eats whatever it finds, unless its prey is fighting back, and hunts round the spot where it turned.
require("behaviours/chaseandattack")
require("behaviours/doaction")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local food = require("brains/common/food")
local home = require("brains/common/home")

local SEE_FOOD_DIST = 10
local MAX_CHASE_TIME, MAX_CHASE_DIST = 10, 30
local MAX_WANDER_DIST = 20
local THINK_PERIOD = 0.5

local IsFoodValid = food.is_ashore

local function FindFoodAction(inst)
    return food.eat(inst, food.nearby(inst, SEE_FOOD_DIST, IsFoodValid))
end

local function TargetIsAggressive(inst)
    local prey = inst.components.combat.target
    local theirs = prey and prey.components.combat
    return theirs ~= nil and theirs.target == inst and theirs.defaultdamage > 0
end

local WerePigBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function WerePigBrain:OnStart()
    local inst = self.inst
    local function is_safe()
        return not TargetIsAggressive(inst)
    end
    local root = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        BrainCommon.IpecacsyrupPanicTrigger(inst),
        WhileNode(is_safe, "SafeToEat", DoAction(inst, FindFoodAction, "EatMeat", true)),
        ChaseAndAttack(inst, SpringCombatMod(MAX_CHASE_TIME), SpringCombatMod(MAX_CHASE_DIST)),
        Wander(inst, home.spot, MAX_WANDER_DIST),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

WerePigBrain.OnInitializationComplete = home.settle_here

return WerePigBrain
