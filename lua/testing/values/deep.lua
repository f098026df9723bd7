-- Deep comparison and copying, safe against cycles.

local kinds = require("values.kinds")

local deep = {}

local function same(expected, actual, use_eq, assumed)
    if rawequal(expected, actual) then
        return true
    elseif type(expected) ~= "table" then
        return expected == actual
    elseif kinds.is_matcher(expected) then
        return expected(actual)
    elseif type(actual) ~= "table" or kinds.is_entity(expected) then
        return false
    elseif use_eq and kinds.metamethod(expected, "__eq") then
        return expected == actual
    end

    local partners = assumed[expected] or {}
    if partners[actual] then
        return true
    end
    assumed[expected], partners[actual] = partners, true

    for key, value in next, expected do
        if not same(value, actual[key], use_eq, assumed) then
            return false
        end
    end
    for key in next, actual do
        if expected[key] == nil then
            return false
        end
    end
    return true
end

---A matcher anywhere in `expected` judges the value in its place.
---@param use_eq? boolean whether a table's `__eq` has the last word
---@return boolean
function deep.same(expected, actual, use_eq)
    return same(expected, actual, use_eq, {})
end

local function copy(value, copies)
    if type(value) ~= "table" then
        return value
    elseif copies[value] then
        return copies[value]
    end
    local metatable = debug.getmetatable(value)
    if metatable and (rawget(metatable, kinds.SPY) or rawget(metatable, kinds.MATCHER) or kinds.is_entity(value)) then
        return value
    end
    local result = {}
    copies[value] = result
    for key, item in next, value do
        result[key] = type(item) == "table" and copy(item, copies) or item
    end
    debug.setmetatable(result, metatable)
    return result
end

---Keys, metatables, spies, matchers and entities are shared with the original.
---@generic T
---@param value T
---@return T
function deep.copy(value)
    return copy(value, {})
end

---@return boolean
function deep.is_unique(list, deeply)
    local seen = {}
    for _, value in pairs(list) do
        for _, earlier in ipairs(seen) do
            if earlier == value or (deeply and deep.same(earlier, value)) then
                return false
            end
        end
        seen[#seen + 1] = value
    end
    return true
end

return deep
