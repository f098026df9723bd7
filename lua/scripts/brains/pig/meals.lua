-- What a pig eats next: what it carries, then what lies about, then what is on a shelf.
local food = require("brains/common/food")

local SEE_FOOD_DIST = 10
-- Long enough for a player to pick up what they have just made or killed.
local LEFT_ALONE_TIME = 8
local SHELF_TAGS = { "takeshelfitem" }

local function suits(item, inst)
    return not inst.brain_noveggie or item.components.edible.foodtype == FOODTYPE.MEAT
end

local function IsFoodValid(item, inst)
    local is_forbidden = item.prefab == "mandrake" or item:GetTimeAlive() < LEFT_ALONE_TIME
    return not is_forbidden and suits(item, inst) and food.is_ashore(item)
end

local function IsFoodOnShelfValid(holder, inst)
    local shelf = holder.components.shelf
    local item = shelf and shelf.cantakeitem and shelf.itemonshelf
    return item and inst.components.eater:CanEat(item) and suits(item, inst) and food.is_ashore(holder)
end

local function forage(inst)
    local loose = food.nearby(inst, SEE_FOOD_DIST, IsFoodValid)
    local shelf = not loose and FindEntity(inst, SEE_FOOD_DIST, IsFoodOnShelfValid, SHELF_TAGS)
    return shelf and BufferedAction(inst, shelf, ACTIONS.TAKEITEM) or food.eat(inst, loose)
end

---@param inst EntityScript
---@return BufferedAction?
return function(inst)
    if inst.sg:HasStateTag("busy") then
        return nil
    end
    local packed, appetite = food.carried(inst), food.appetite(inst)
    if packed or appetite == "none" or inst.components.minigame_spectator then
        return food.eat(inst, packed)
    end
    inst.brain_noveggie = appetite == "meat"
    local action = forage(inst)
    inst.brain_noveggie = nil
    return action
end
