-- A value on one line, as Lua would write it, with no addresses.

local keys = require("values.keys")
local kinds = require("values.kinds")
local settings = require("assertions.settings")

local MOST_FIELDS, LONGEST_STRING = 12, 400
local ESCAPES = { ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t", ['"'] = '\\"', ["\\"] = "\\\\" }

local function show_string(text)
    local escaped = string.gsub(string.sub(text, 1, LONGEST_STRING), '[%z\1-\31\127"\\]', function(character)
        return ESCAPES[character] or string.format("\\%03d", string.byte(character))
    end)
    return '"' .. escaped .. '"' .. (#text > LONGEST_STRING and string.format("... (%d bytes)", #text) or "")
end

-- With all its digits when the usual fourteen would make two different numbers look alike.
local function show_number(number)
    if number ~= number then
        return "nan"
    end
    local text = tostring(number)
    return (tonumber(text) == number or math.abs(number) == math.huge) and text or string.format("%.17g", number)
end

local function show_function(value)
    local info = debug.getinfo(value, "S")
    return info.what == "C" and "<function>" or string.format("<function %s:%d>", info.short_src, info.linedefined)
end

local show

local function show_fields(value, depth, open)
    local parts, all, length = {}, keys.sorted(value), 0
    for index, key in ipairs(all) do
        if index > MOST_FIELDS then
            parts[index] = string.format("... %d more", #all - MOST_FIELDS)
            break
        end
        local prefix = ""
        if key == length + 1 then
            length = key
        else
            prefix = (keys.is_name(key) and key or "[" .. show(key, 0, open) .. "]") .. " = "
        end
        parts[index] = prefix .. show(rawget(value, key), depth - 1, open)
    end
    return "{ " .. table.concat(parts, ", ") .. " }"
end

local function show_table(value, depth, open)
    if kinds.is_entity(value) then
        return string.format("<%s %s>", tostring(rawget(value, "prefab") or "entity"), tostring(value.GUID))
    elseif kinds.is_spy(value) then
        return "<spy>"
    elseif kinds.metamethod(value, "__tostring") then
        local ok, text = pcall(tostring, value)
        if ok and type(text) == "string" then
            return text
        end
    end
    if next(value) == nil then
        return "{}"
    elseif open[value] then
        return "<cycle>"
    elseif depth == 0 then
        return "{...}"
    end
    open[value] = true
    local text = show_fields(value, depth, open)
    open[value] = nil
    return text
end

function show(value, depth, open)
    local custom, kind = settings.format(value), type(value)
    if custom then
        return custom
    elseif kind == "string" then
        return show_string(value)
    elseif kind == "number" then
        return show_number(value)
    elseif kind == "function" then
        return show_function(value)
    elseif kind == "table" then
        return show_table(value, depth, open)
    end
    return (kind == "userdata" or kind == "thread") and "<" .. kind .. ">" or tostring(value)
end

---@param value any
---@return string
return function(value)
    return show(value, settings.get_parameter("TableFormatLevel") or 3, {})
end
