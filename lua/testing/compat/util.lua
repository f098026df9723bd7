-- The parts of `luassert.util` that custom assertions use.

local deep = require("values.deep")
local kinds = require("values.kinds")

local util = { callable = kinds.is_callable, deepcopy = deep.copy }

function util.deepcompare(a, b, ignore_metatables)
    return deep.same(a, b, not ignore_metatables)
end

function util.shallowcopy(value)
    if type(value) ~= "table" then
        return value
    end
    local copy = {}
    for key, item in next, value do
        copy[key] = item
    end
    return copy
end

function util.hastostring(value)
    return type(value) == "string" or kinds.metamethod(value, "__tostring") ~= nil
end

function util.pack(...)
    return { n = select("#", ...), ... }
end

function util.unpack(list, first, last)
    return unpack(list, first or 1, last or list.n or #list)
end

---`table.insert` for a list that counts its nils in `n`.
function util.tinsert(list, ...)
    local length = list.n or #list
    local place, value = ...
    if select("#", ...) == 1 then
        place, value = length + 1, place
    end
    for index = length, place, -1 do
        list[index + 1] = list[index]
    end
    list[place] = value
    list.n = list.n and math.max(length + 1, place)
end

---`table.remove` for a list that counts its nils in `n`.
function util.tremove(list, place)
    local length = list.n or #list
    place = place or length
    if place < 1 or place > length then
        return nil
    end
    local removed = list[place]
    for index = place, length do
        list[index] = list[index + 1]
    end
    list.n = list.n and length - 1
    return removed
end

return util
