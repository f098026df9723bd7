-- A lightflier keeps its place in a formation unless something more pressing comes up. Alone, it shies from danger
-- and drifts about its flower until it is called in.
require("behaviours/doaction")
require("behaviours/panic")
require("behaviours/runaway")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local formation = require("prefabs/lightflier/formation")
local home = require("brains/common/home")

local SEE_THREAT_DIST, STOP_RUN_DIST = 3.5, 5
local SEE_THREAT_DIST_ALERT, STOP_RUN_DIST_ALERT = 8, 10
local MAX_WANDER_DIST = 10
local PANIC_TIME, SURPLUS_AGE = 6, 60
local THINK_PERIOD = 0.25

local HUNTER_TAGS, HIDDEN_TAGS = { "scarytoprey" }, { "NOCLICK" }
local NEW_HOME_TAGS, NEW_HOME_NOTAGS = { "lightflier_home" }, { "burnt", "fire" }

local function is_stranger(hunter)
    return not formation.is_friend(hunter)
end

local function flower_of(inst)
    return inst.components.homeseeker and inst.components.homeseeker:GetHome()
end

local function FindHome(inst)
    local flower = not flower_of(inst) and FindEntity(inst, MAX_WANDER_DIST, nil, NEW_HOME_TAGS, NEW_HOME_NOTAGS)
    if flower then
        flower.components.childspawner:TakeOwnership(inst)
    end
end

local function ShouldGoHome(inst)
    FindHome(inst)
    local flower = flower_of(inst)
    if not flower then
        return false
    end
    local crowded = flower.components.childspawner.numchildrenoutside
        > TUNING.LIGHTFLIER_FLOWER_TARGET_NUM_CHILDREN_OUTSIDE
    return flower._lightflier_returning_home == inst or crowded and inst:GetTimeAlive() > SURPLUS_AGE
end

local function GoHomeAction(inst)
    local flower = not inst.sg:HasStateTag("busy") and home.usable(inst)
    return flower and not flower.components.pickable:CanBePicked() and BufferedAction(inst, flower, ACTIONS.GOHOME)
        or nil
end

local LightFlierBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function LightFlierBrain:OnStart()
    local inst = self.inst
    local function keep_formation(active)
        return ActionNode(function()
            inst.components.formationfollower.active = active
        end)
    end
    local function is_alarmed()
        return formation.is_alarmed(inst)
    end
    local function is_alone()
        return inst.components.formationfollower.formationleader == nil
    end
    local function is_wanted_home()
        return ShouldGoHome(inst)
    end
    local alone = PriorityNode({
        RunAway(inst, { tags = HUNTER_TAGS, notags = HIDDEN_TAGS, fn = is_stranger }, SEE_THREAT_DIST, STOP_RUN_DIST),
        WhileNode(is_wanted_home, "ShouldGoHome", DoAction(inst, GoHomeAction, "GoHome")),
        Wander(inst, home.spot, MAX_WANDER_DIST),
    })
    local flee = RunAway(inst, { tags = HUNTER_TAGS, notags = HIDDEN_TAGS }, SEE_THREAT_DIST_ALERT, STOP_RUN_DIST_ALERT)
    local priorities = PriorityNode({
        EventNode(inst, "panic", ParallelNode({ Panic(inst), WaitNode(PANIC_TIME) })),
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        WhileNode(is_alarmed, "Recently Attacked", flee),
        WhileNode(is_alone, "No Leader", alone),
        keep_formation(true),
    }, THINK_PERIOD)
    self.bt = BT(inst, PriorityNode({ ParallelNode({ keep_formation(false), priorities }) }, THINK_PERIOD))
end

return LightFlierBrain
