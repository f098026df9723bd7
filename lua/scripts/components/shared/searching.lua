-- The questions that an inventory and a container both answer, over `self:ListStoredItems()`.
local slots = require("components/shared/slots")

local Searching = {}

local function named(prefab)
    return function(item)
        return item.prefab == prefab
    end
end

local function tagged(tag)
    return function(item)
        return item:HasTag(tag)
    end
end

---@param fn fun(item: EntityScript): boolean
---@return EntityScript?
function Searching:FindItem(fn)
    for _, item in ipairs(self:ListStoredItems()) do
        if fn(item) then
            return item
        end
    end
end

local function matching(items, fn)
    local found = {}
    for _, item in ipairs(items) do
        found[#found + 1] = fn(item) and item or nil
    end
    return found
end

---@param fn fun(item: EntityScript): boolean
---@return EntityScript[]
function Searching:FindItems(fn)
    return matching(self:ReferenceAllItems(), fn)
end

---@return EntityScript[]
function Searching:GetItemsWithTag(tag)
    return matching(self:ListStoredItems(), tagged(tag))
end

---Calls `fn(item, ...)` for everything held.
function Searching:ForEachItem(fn, ...)
    for _, item in ipairs(self:ReferenceAllItems()) do
        fn(item, ...)
    end
end

---@return boolean enough
---@return integer count
function Searching:HasItemThatMatches(fn, amount)
    local count = 0
    for _, item in ipairs(matching(self:ListStoredItems(), fn)) do
        count = count + slots.size_of(item)
    end
    return count >= amount, count
end

---@return boolean enough
---@return integer count
function Searching:Has(prefab, amount)
    return self:HasItemThatMatches(named(prefab), amount)
end

---@return boolean enough
---@return integer count
function Searching:HasItemWithTag(tag, amount)
    return self:HasItemThatMatches(tagged(tag), amount)
end

---@return table<EntityScript, integer> portions How many to take from which stack, `amount` at most in all.
function Searching:GetItemByName(prefab, amount)
    local portions = {}
    for _, item in ipairs(matching(self:ListStoredItems(), named(prefab))) do
        if amount > 0 then
            portions[item] = math.min(amount, slots.size_of(item))
            amount = amount - portions[item]
        end
    end
    return portions
end

Searching.GetCraftingIngredient = Searching.GetItemByName

function Searching:ConsumeByName(prefab, amount)
    for item, count in orderedPairs(self:GetItemByName(prefab, amount)) do
        local stack = item.components.stackable
        local used = stack and stack:Get(count) or item
        used:Remove()
    end
end

---@param deep boolean? Look inside containers too.
---@return boolean
function Searching:IsHolding(item, deep)
    local owner = item.components.inventoryitem and item.components.inventoryitem.owner
    return owner == self.inst or (deep and owner and self:IsHolding(owner, true)) or false
end

---@param before fun(inst: EntityScript, item: EntityScript)?
function Searching:DestroyContents(before)
    for _, item in ipairs(self:ReferenceAllItems()) do
        if before and item:IsValid() then
            before(self.inst, item)
        end
        if item:IsValid() then
            item:Remove()
        end
    end
end

---@return boolean
function Searching:AcceptsStacks()
    return self.acceptsstacks
end

---@return string
function Searching:GetDebugString()
    local parts = {}
    for place, item in ipairs(self:ReferenceAllItems()) do
        parts[place] = ("%s x%d"):format(tostring(item.prefab), slots.size_of(item))
    end
    return #parts .. ": " .. table.concat(parts, ", ")
end

return Searching
