-- Joining and comparing arrays and maps.
local OrderedSet = require("util/orderedset")
local order = require("util/order")

---Appends the other arrays to the first, and returns it.
function ConcatArrays(into, ...)
    for _, array in ipairs({ ... }) do
        for _, value in ipairs(array) do
            into[#into + 1] = value
        end
    end
    return into
end

---@return any[]
function JoinArrays(...)
    return ConcatArrays({}, ...)
end

local function filter(array, keep)
    local kept = {}
    for _, value in ipairs(array) do
        if keep(value) then
            kept[#kept + 1] = value
        end
    end
    return kept
end

---@return any[] rest The values of `array` that are not in `excluded`.
function ExceptionArrays(array, excluded)
    return filter(array, function(value)
        return not table.contains(excluded, value)
    end)
end

---@return any[]
function ArrayUnion(...)
    local union = OrderedSet()
    for _, value in ipairs(JoinArrays(...)) do
        union:Add(value)
    end
    return union:ToArray()
end

---@return any[]
function ArrayIntersection(first, ...)
    local common = JoinArrays(first)
    for _, other in ipairs({ ... }) do
        common = filter(common, function(value)
            return table.contains(other, value)
        end)
    end
    return common
end

---@return any[] extended A copy of `array` followed by `addition`, `times` over.
function ExtendedArray(array, addition, times)
    local extended = JoinArrays(array)
    for _ = 1, times or 1 do
        ConcatArrays(extended, addition)
    end
    return extended
end

---@param unique? boolean
---@return any[] leaves
function FlattenTree(tree, unique)
    local leaves = {}
    for _, value in order.pairs(tree) do
        ConcatArrays(leaves, type(value) == "table" and FlattenTree(value) or { value })
    end
    return unique and ArrayUnion(leaves) or leaves
end

---Makes a function that merges any number of maps, settling a clash with `combine(earlier, later)`.
local function merger(combine)
    return function(...)
        local merged = {}
        for _, map in ipairs({ ... }) do
            for key, value in pairs(map) do
                merged[key] = combine(merged[key], value)
            end
        end
        return merged
    end
end

MergeMaps = merger(function(_, later)
    return later
end)

MergeMapsAdditively = merger(function(earlier, later)
    return (earlier or 0) + later
end)

MergeMapsDeep = merger(function(earlier, later)
    if type(later) == "table" then
        return MergeMapsDeep(type(earlier) == "table" and earlier or {}, later)
    end
    return later
end)
