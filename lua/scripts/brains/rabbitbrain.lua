-- A rabbit keeps clear of anything scary, sits out nights and spring in its hole, and otherwise looks for a meal.
require("behaviours/doaction")
require("behaviours/runaway")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")

local AVOID_PLAYER_DIST, AVOID_PLAYER_STOP = 3, 6
local SEE_PLAYER_DIST, STOP_RUN_DIST = 5, 10
local SEE_BAIT_DIST = 20
local MAX_WANDER_DIST = 20
local THINK_PERIOD = 0.25

local HUNTERS = { tags = { "scarytoprey" }, notags = { "INLIMBO", "NOCLICK", "rabbitdisguise" } }
local UNREACHABLE_TAGS = { "INLIMBO", "outofreach" }

local function GoHomeAction(inst)
    local seeker = inst.components.homeseeker
    local hole = seeker and seeker:GetHome()
    return hole and not inst.sg:HasStateTag("trapped") and BufferedAction(inst, hole, ACTIONS.GOHOME) or nil
end

local function is_loose(item)
    local portable = item.components.inventoryitem
    return not (portable and portable:IsHeld())
end

local function is_tempting(item, inst)
    return item.components.bait ~= nil
        and not item:HasTag("planted")
        and is_loose(item)
        and item:IsOnPassablePoint()
        and inst.components.eater:CanEat(item)
end

local function EatFoodAction(inst)
    local food = FindEntity(inst, SEE_BAIT_DIST, is_tempting, nil, UNREACHABLE_TAGS)
    local action = food and BufferedAction(inst, food, ACTIONS.EAT)
    if action then
        action.validfn = function()
            return is_loose(food)
        end
    end
    return action
end

local function is_night()
    return not TheWorld.state.isday
end

local function is_spring()
    return TheWorld.state.isspring
end

local RabbitBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function RabbitBrain:OnStart()
    local inst = self.inst
    local function go_home()
        return DoAction(inst, GoHomeAction, "go home", true)
    end
    local function home()
        return inst.components.knownlocations:GetLocation("home")
    end
    local root = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        RunAway(inst, HUNTERS, AVOID_PLAYER_DIST, AVOID_PLAYER_STOP),
        RunAway(inst, HUNTERS, SEE_PLAYER_DIST, STOP_RUN_DIST, nil, true),
        EventNode(inst, "gohome", go_home()),
        WhileNode(is_night, "IsNight", go_home()),
        WhileNode(is_spring, "IsSpring", go_home()),
        DoAction(inst, EatFoodAction),
        Wander(inst, home, MAX_WANDER_DIST),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return RabbitBrain
