-- Writes data as Lua source, with keys in a fixed order.
local KEYWORDS = require("util/enum").set(
    "and break do else elseif end false for function if in local nil not or repeat return then true until while"
)
local BAD_NUMBERS = { [math.huge] = "1/0", [-math.huge] = "-1/0" }

local function refuse(walk, what)
    error(("cannot save %s, at %s"):format(what, table.concat(walk.path, ".")), 0)
end

local write

local function key_source(key, walk)
    return type(key) == "string" and key:find("^[%a_][%w_]*$") and not KEYWORDS[key] and key
        or "[" .. write(key, walk) .. "]"
end

local function write_table(data, walk)
    if walk.open[data] then
        refuse(walk, "a table that contains itself")
    elseif EntityScript.is_instance(data) then
        refuse(walk, ("the entity %s (save its GUID instead)"):format(tostring(data)))
    end
    walk.open[data] = true
    local fields, listed, depth = {}, 0, #walk.path + 1
    for key, value in orderedPairs(data) do
        walk.path[depth] = tostring(key)
        if key == #fields + 1 and listed == #fields then
            listed = listed + 1
            fields[listed] = write(value, walk)
        else
            if walk.check and type(value) == "number" and isbadnumber(value) then
                refuse(walk, isnan(value) and "NaN" or "an infinite number")
            end
            fields[#fields + 1] = key_source(key, walk) .. "=" .. write(value, walk)
        end
    end
    walk.open[data], walk.path[depth] = nil, nil
    return "{" .. table.concat(fields, ",") .. "}"
end

function write(value, walk)
    local kind = type(value)
    if kind == "table" then
        return write_table(value, walk)
    elseif kind == "string" then
        return ("%q"):format(value)
    elseif kind == "number" then
        return isnan(value) and "0/0" or BAD_NUMBERS[value] or tostring(value)
    elseif kind == "function" then
        local place = table.concat(walk.path, ".")
        require("util/gaps").notice("unsaved-function", ("the function at %s is left out of the save"):format(place))
        return "nil"
    elseif kind ~= "boolean" and kind ~= "nil" then
        refuse(walk, "a " .. kind)
    end
    return tostring(value)
end

---@param value any
---@param prefix? string What comes before the value: "return " by default, and a bare name is assigned to.
---@return string
function DataDumper(value, prefix)
    prefix = prefix and prefix:gsub("^[%a_][%w_]*$", "%0 = ") or "return "
    return prefix .. write(value, { open = {}, path = { "data" } })
end

return {
    ---Like `DataDumper`, but it also refuses the numbers that the game takes for corruption.
    ---@param name string What messages call the data.
    for_save = function(value, name)
        return write(value, { open = {}, path = { name }, check = true })
    end,
}
