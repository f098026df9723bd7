-- Helpers for tables and arrays.
local order = require("util/order")

---@return boolean
function table.contains(map, wanted)
    for _, value in pairs(map or {}) do
        if value == wanted then
            return true
        end
    end
    return false
end

---@return boolean
function table.containskey(map, key)
    return map ~= nil and rawget(map, key) ~= nil
end

table.getkeys = order.keys
sortedKeys = order.keys

---@return any key The first key that holds the value.
function table.reverselookup(map, wanted)
    for key, value in order.pairs(map) do
        if value == wanted then
            return key
        end
    end
    return nil
end

---@return table
function table.invert(map)
    local inverse = {}
    for key, value in order.pairs(map) do
        inverse[value] = key
    end
    return inverse
end

---@return any[]
function table.reverse(array)
    local reversed = {}
    for _, value in ipairs_reverse(array) do
        reversed[#reversed + 1] = value
    end
    return reversed
end

function table.reverse_inplace(array)
    shallowcopy(table.reverse(array), array)
end

---Removes the first occurrence of a value, and returns it.
function table.removearrayvalue(array, wanted)
    for place, value in ipairs(array) do
        if value == wanted then
            return table.remove(array, place)
        end
    end
    return nil
end

---Clears the first key that holds a value, and returns the value.
function table.removetablevalue(map, wanted)
    local key = table.reverselookup(map, wanted)
    if key ~= nil then
        map[key] = nil
        return wanted
    end
    return nil
end

---@param wanted? any Counts only the entries with this value.
---@return integer
function table.count(map, wanted)
    local count = 0
    for _, value in pairs(map or {}) do
        if wanted == nil or value == wanted then
            count = count + 1
        end
    end
    return count
end

---Follows a dotted path such as "a.b.c".
function table.getfield(root, path)
    local value = root or _G
    for key in path:gmatch("[%w_]+") do
        if type(value) ~= "table" then
            return nil
        end
        value = value[key]
    end
    return value
end

local function step_back(array, place)
    if place > 1 then
        return place - 1, array[place - 1]
    end
end

---Like `ipairs`, from the last element to the first.
function ipairs_reverse(array)
    return step_back, array, #array + 1
end

---Like `pairs`, by sorted key.
function orderedPairs(map)
    return order.pairs(map)
end

---@param before? fun(a: any, b: any): boolean Compares keys.
function sorted_pairs(map, before)
    local keys = order.keys(map)
    if before then
        table.sort(keys, before)
    end
    return order.pairs(map, keys)
end

---@return integer
function GetTableSize(map)
    return table.count(map)
end

---@return boolean
function IsTableEmpty(map)
    return next(map) == nil
end

---Removes every occurrence of a value from an array.
function RemoveByValue(array, unwanted)
    for place, value in ipairs_reverse(array or {}) do
        if value == unwanted then
            table.remove(array, place)
        end
    end
end

function cleartable(map)
    for key in pairs(type(map) == "table" and map or {}) do
        map[key] = nil
    end
end

---@param into? table
function shallowcopy(original, into)
    if type(original) ~= "table" then
        return original
    end
    into = into or {}
    for key, value in pairs(original) do
        into[key] = value
    end
    return into
end

local function clone(value, clones, keep_metatables)
    if type(value) ~= "table" then
        return value
    elseif not clones[value] then
        local copy = {}
        clones[value] = copy
        for key, member in pairs(value) do
            copy[clone(key, clones, keep_metatables)] = clone(member, clones, keep_metatables)
        end
        setmetatable(copy, keep_metatables and getmetatable(value) or nil)
    end
    return clones[value]
end

function deepcopy(value)
    return clone(value, {}, true)
end

function deepcopynometa(value)
    return clone(value, {}, false)
end

---Wraps any whole number into 1..count.
---@return integer
function circular_index_number(count, index)
    return (index - 1) % count + 1
end

function circular_index(array, index)
    return array[circular_index_number(#array, index)]
end
