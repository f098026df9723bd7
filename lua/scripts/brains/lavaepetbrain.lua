-- A pet lavae keeps to its owner. It lives on ash, and once it starves it sets fire to things to make some.
require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
local BrainCommon = require("brains/braincommon")

local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 0, 5, 8
local FIND_FOOD_ACTION_DIST = 12
local STARVING_PERCENT, CONTENT_PERCENT = 0.05, 0.5
local BURNING_WAIT, NUZZLE_WAIT, NUZZLE_DIST = 10, 4, 2.5
local THINK_PERIOD = 1

local FINDFOOD_MUST_TAGS = { "edible_BURNT", "_inventoryitem" }
local FINDFOOD_CANT_TAGS = { "INLIMBO", "fire", "catchable", "outofreach" }
local MAKE_FOOD_TAGS = { "canlight", "fire", "smolder" }
local NO_MAKE_FOOD_TAGS = { "INLIMBO", "_equippable", "outofreach" }
for _, fuel in ipairs(require("util/order").keys(FUELTYPE)) do
    if FUELTYPE[fuel] ~= FUELTYPE.USAGE then
        table.insert(NO_MAKE_FOOD_TAGS, FUELTYPE[fuel] .. "_fueled")
    end
end

local function GetOwner(inst)
    local owner = inst.components.follower:GetLeader()
    return owner and not owner:HasTag("pocketdimension_container") and owner or nil
end

local function KeepFaceTargetFn(inst, target)
    return target == GetOwner(inst)
end

local function unless_busy(inst, target, action)
    return target and not inst.sg:HasStateTag("busy") and BufferedAction(inst, target, action) or nil
end

local function EatFoodAction(inst)
    local inventory, eater = inst.components.inventory, inst.components.eater
    local food = inventory and eater and inventory:FindItem(function(item)
        return eater:CanEat(item)
    end)
    return unless_busy(inst, food, ACTIONS.EAT)
end

local function CanPickup(item)
    return item.components.inventoryitem.canbepickedup and item:IsOnValidGround()
end

local function FindFoodAction(inst)
    local ash = FindEntity(inst, FIND_FOOD_ACTION_DIST, CanPickup, FINDFOOD_MUST_TAGS, FINDFOOD_CANT_TAGS)
    return unless_busy(inst, ash, ACTIONS.PICKUP)
end

local function MakeFoodAction(inst)
    local kindling = FindEntity(inst, FIND_FOOD_ACTION_DIST, nil, nil, NO_MAKE_FOOD_TAGS, MAKE_FOOD_TAGS)
    return unless_busy(inst, kindling, ACTIONS.NUZZLE)
end

local function OwnerIsClose(inst)
    local owner = GetOwner(inst)
    return owner ~= nil and inst:IsNear(owner, NUZZLE_DIST)
end

local function LoveOwner(inst)
    local owner = GetOwner(inst)
    local fond = owner and owner:HasTag("player") and inst.components.hunger:GetPercent() > CONTENT_PERCENT
    return unless_busy(inst, fond and math.random() < TUNING.CRITTER_NUZZLE_CHANCE and owner, ACTIONS.NUZZLE)
end

local LavaePetBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function LavaePetBrain:OnStart()
    local inst = self.inst
    local function is_starving()
        return inst.components.hunger:GetPercent() < STARVING_PERCENT
    end
    local function is_by_owner()
        return OwnerIsClose(inst)
    end
    local forage = PriorityNode({
        DoAction(inst, EatFoodAction),
        DoAction(inst, FindFoodAction),
        SequenceNode({ DoAction(inst, MakeFoodAction), WaitNode(BURNING_WAIT) }),
    })

    local root = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        WhileNode(is_starving, "STARVING BABY ALERT!", forage),
        Follow(inst, GetOwner, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        DoAction(inst, EatFoodAction),
        FailIfRunningDecorator(FaceEntity(inst, GetOwner, KeepFaceTargetFn)),
        WhileNode(is_by_owner, "Owner Is Close", SequenceNode({ WaitNode(NUZZLE_WAIT), DoAction(inst, LoveOwner) })),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return LavaePetBrain
