-- Builders for constant tables whose values follow from their names.
local enum = {}

---@param names string Separated by spaces.
---@param value_of fun(name: string, place: integer): any The place counts from 0.
---@return table
function enum.map(names, value_of)
    local values, place = {}, 0
    for name in names:gmatch("%S+") do
        values[name] = value_of(name, place)
        place = place + 1
    end
    return values
end

---Each name stands for itself.
function enum.same(names)
    return enum.map(names, tostring)
end

---Each name stands for itself in lower case.
function enum.lower(names)
    return enum.map(names, function(name)
        return name:lower()
    end)
end

---Each name stands for true.
function enum.set(names)
    return enum.map(names, function()
        return true
    end)
end

---The names count up from `first`, or from 0.
function enum.count(names, first)
    return enum.map(names, function(_, place)
        return place + (first or 0)
    end)
end

---Makes a global of each entry, with a prefix to its name.
function enum.publish(prefix, values)
    for name, value in pairs(values) do
        rawset(_G, prefix .. name, value)
    end
end

return enum
