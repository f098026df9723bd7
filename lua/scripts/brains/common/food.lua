-- Finding something to eat.
local OUT_OF_REACH_TAGS = { "INLIMBO", "outofreach" }

local food = {}

---@param inst EntityScript
---@param item EntityScript?
---@return BufferedAction? # eating the item, if there is one
function food.eat(inst, item)
    return item and BufferedAction(inst, item, ACTIONS.EAT) or nil
end

---@param inst EntityScript
---@return EntityScript? # something in its inventory that it can eat
function food.carried(inst)
    local inventory, eater = inst.components.inventory, inst.components.eater
    if inventory and eater and next(inventory.itemslots) then
        return inventory:FindItem(function(item)
            return eater:CanEat(item)
        end)
    end
end

---@param inst EntityScript
---@param range number
---@param accept? fun(item: EntityScript, inst: EntityScript): boolean
---@return EntityScript? # the nearest acceptable thing on the ground that it can eat
function food.nearby(inst, range, accept)
    local eater = inst.components.eater
    local function is_meal(item)
        return eater:CanEat(item) and (not accept or accept(item, inst))
    end
    return eater and FindEntity(inst, range, is_meal, nil, OUT_OF_REACH_TAGS, eater:GetEdibleTags())
end

---@param item EntityScript
---@return boolean # whether a creature that walks can get to it
function food.is_ashore(item)
    return item:IsOnPassablePoint()
end

---A villager wants nothing for a while after a meal, then only meat, then anything.
---@param inst EntityScript
---@return "none"|"meat"|"any"
function food.appetite(inst)
    local eater = inst.components.eater
    local meals_ago = eater and (eater:TimeSinceLastEating() or math.huge) / TUNING.PIG_MIN_POOP_PERIOD or 0
    return meals_ago <= 2 and "none" or meals_ago < 4 and "meat" or "any"
end

return food
