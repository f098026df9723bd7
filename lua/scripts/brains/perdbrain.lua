-- A gobbler steals berries, runs from anything scary and roosts in a bush. In its festival year it haunts shrines.
require("behaviours/doaction")
require("behaviours/leash")
require("behaviours/runaway")
require("behaviours/standstill")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local ask = require("brains/common/ask")
local food = require("brains/common/food")

local SEE_PLAYER_DIST, STOP_RUN_DIST = 5, 10
local SEE_FOOD_DIST, SEE_BUSH_DIST, SEE_SHRINE_DIST = 20, 40, 30
local MAX_WANDER_DIST = 80
local MIN_SHRINE_WANDER_DIST, MAX_SHRINE_WANDER_DIST = 4, 6
local SHRINE_LOITER_TIME, SHRINE_LOITER_TIME_VAR = 4, 3
local THINK_PERIOD = 0.25

local BUSH_TAGS, PICKABLE_TAGS, SCARY_TAGS = { "bush" }, { "pickable" }, { "scarytoprey" }
local VEGGIE_TAGS, OUT_OF_REACH_TAGS = { "edible_" .. FOODTYPE.VEGGIE }, { "INLIMBO", "outofreach" }
local SHRINE_TAGS, RUINED_TAGS = { "perdshrine" }, { "burnt", "fire" }
local SHRINE_WANDER_TIMES = { minwaittime = SHRINE_LOITER_TIME / 2, randwaittime = SHRINE_LOITER_TIME_VAR }

local function is_ripe(plant)
    return plant.components.pickable ~= nil and plant.components.pickable:CanBePicked()
end

local function HasBerry(plant)
    local product = is_ripe(plant) and plant.components.pickable.product
    return product == "berries" or product == "berries_juicy"
end

local function is_guarded(thing)
    return GetClosestInstWithTag(SCARY_TAGS, thing, SEE_PLAYER_DIST) ~= nil
end

local function FindNearestBush(inst)
    local seeker = inst.components.homeseeker
    return FindEntity(inst, SEE_BUSH_DIST, is_ripe, BUSH_TAGS)
        or seeker and seeker:GetHome()
        or FindEntity(inst, SEE_BUSH_DIST, nil, BUSH_TAGS)
end

local function HomePos(inst)
    local bush = FindNearestBush(inst)
    return bush and bush:GetPosition()
end

local function GoHomeAction(inst)
    local bush = FindNearestBush(inst)
    return bush and BufferedAction(inst, bush, ACTIONS.GOHOME, nil, bush:GetPosition())
end

local function EatFoodAction(inst, checksafety)
    local meal = food.carried(inst)
    if not meal then
        meal = FindEntity(inst, SEE_FOOD_DIST, nil, VEGGIE_TAGS, OUT_OF_REACH_TAGS)
        meal = meal and not (checksafety and (is_guarded(meal) or not meal:IsOnValidGround())) and meal
    end
    local action = food.eat(inst, meal)
    if action then
        function action.validfn()
            local owner = meal.components.inventoryitem and meal.components.inventoryitem.owner
            return owner == nil or owner == inst
        end
    end
    return action
end

local function EatFoodWhenSafe(inst)
    return EatFoodAction(inst, true)
end

local function EatFoodAnytime(inst)
    return EatFoodAction(inst, false)
end

local function PickBerriesAction(inst)
    local bush = FindEntity(inst, SEE_FOOD_DIST, HasBerry, PICKABLE_TAGS)
    return bush and not is_guarded(bush) and BufferedAction(inst, bush, ACTIONS.PICK) or nil
end

local function FindShrine(inst)
    local known = inst._shrine
    if not inst.seekshrine then
        inst._shrine = nil
    elseif
        not (known and known:IsValid() and inst:IsNear(known, SEE_SHRINE_DIST)) or known:HasOneOfTags(RUINED_TAGS)
    then
        inst._shrine = FindEntity(inst, SEE_SHRINE_DIST, nil, SHRINE_TAGS, RUINED_TAGS)
    end
    return inst._shrine
end

local function ShrinePos(inst)
    return inst._shrine:GetPosition()
end

---The point on the inner ring round the shrine that is nearest to the gobbler.
local function ShrineWanderPos(inst)
    inst._lastshrinewandertime = GetTime()
    local centre = ShrinePos(inst)
    return centre + (inst:GetPosition() - centre):GetNormalized() * MIN_SHRINE_WANDER_DIST
end

local function ShouldLoiter(inst)
    local since = inst._lastshrinewandertime
    if since == nil or inst:IsNear(inst._shrine, MAX_SHRINE_WANDER_DIST) then
        return false
    end
    local patience = SHRINE_LOITER_TIME + SHRINE_LOITER_TIME_VAR * math.random()
    inst._lastshrinewandertime = GetTime() - since < patience and since or nil
    return inst._lastshrinewandertime ~= nil
end

local function is_night()
    return not TheWorld.state.isday
end

local PerdBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function PerdBrain:OnStart()
    local inst = self.inst
    local function seeks_shrine()
        return inst.seekshrine
    end
    local at_shrine = PriorityNode({
        DoAction(inst, EatFoodAnytime, "Eat Food"),
        WhileNode(ask(inst, ShouldLoiter), "Loiter", StandStill(inst)),
        Leash(inst, ShrinePos, MAX_SHRINE_WANDER_DIST, MIN_SHRINE_WANDER_DIST),
        Wander(inst, ShrineWanderPos, MAX_SHRINE_WANDER_DIST - MIN_SHRINE_WANDER_DIST, SHRINE_WANDER_TIMES),
    }, THINK_PERIOD)
    local root = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        WhileNode(is_night, "IsNight", DoAction(inst, GoHomeAction, "Go Home", true)),
        IfNode(seeks_shrine, "Seek Shrine", WhileNode(ask(inst, FindShrine), "Approach Shrine", at_shrine)),
        DoAction(inst, EatFoodWhenSafe, "Eat Food"),
        RunAway(inst, "scarytoprey", SEE_PLAYER_DIST, STOP_RUN_DIST),
        DoAction(inst, PickBerriesAction, "Pick Berries", true),
        Wander(inst, HomePos, MAX_WANDER_DIST),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return PerdBrain
