-- A set that remembers the order of insertion, so that walking it gives the same order on every VM.

---@class OrderedSet
---@field items any[] Members, oldest first, with `false` where one was removed.
---@field index table<any, integer>
---@overload fun(): OrderedSet
local OrderedSet = Class(function(self)
    self.items, self.index, self.count = {}, {}, 0
end)

local SLACK = 8

---@param item any
function OrderedSet:Add(item)
    if not self.index[item] then
        local place = #self.items + 1
        self.items[place], self.index[item] = item, place
        self.count = self.count + 1
    end
end

---@param item any
function OrderedSet:Remove(item)
    local index = self.index
    local place = index[item]
    if not place then
        return
    end
    self.items[place], index[item] = false, nil
    self.count = self.count - 1
    if #self.items > 2 * self.count + SLACK then
        -- A new array, so that a walk in progress keeps its own.
        self.items = self:ToArray()
        for new_place, member in ipairs(self.items) do
            index[member] = new_place
        end
    end
end

---@param item any
---@return boolean
function OrderedSet:Has(item)
    return self.index[item] ~= nil
end

---@return integer
function OrderedSet:Count()
    return self.count
end

---@return any[] members Oldest first.
function OrderedSet:ToArray()
    local members, items, count = {}, self.items, 0
    for place = 1, #items do
        if items[place] then
            count = count + 1
            members[count] = items[place]
        end
    end
    return members
end

---Calls `visit(member, argument)`, oldest first. Members added meanwhile are left out, and so are those removed.
---@param visit fun(member: any, argument: any)
---@param argument? any
function OrderedSet:Each(visit, argument)
    local items, index = self.items, self.index
    for place = 1, #items do
        local item = items[place]
        if item and index[item] then
            visit(item, argument)
        end
    end
end

return OrderedSet
