require("behaviours/doaction")
require("behaviours/runaway")
require("behaviours/wander")

local FLEE_DISTANCE = 4
local SAFE_DISTANCE = 8
local FOOD_SIGHT = 12
local THINK_PERIOD = 0.25
local NOT_FOOD_TAGS = { "INLIMBO", "outofreach" }

local function EatNearbyFood(inst)
    local food = FindEntity(inst, FOOD_SIGHT, function(item)
        return item.components.edible ~= nil and inst.components.eater:CanEat(item) and item:IsOnValidGround()
    end, nil, NOT_FOOD_TAGS)
    return food and BufferedAction(inst, food, ACTIONS.EAT) or nil
end

local CritterBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function CritterBrain:OnStart()
    -- The first branch that has something to do wins.
    local root = PriorityNode({
        RunAway(self.inst, "scarytoprey", FLEE_DISTANCE, SAFE_DISTANCE),
        DoAction(self.inst, EatNearbyFood, "Eat"),
        Wander(self.inst),
    }, THINK_PERIOD)
    self.bt = BT(self.inst, root)
end

return CritterBrain
