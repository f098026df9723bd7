-- A value in full, a field to a line, for a snapshot.

local keys = require("values.keys")
local kinds = require("values.kinds")
local show = require("values.show")

-- GUIDs and line numbers change with every edit, and long strings are not cut short.
local function show_leaf(value)
    if kinds.is_entity(value) then
        return "<" .. tostring(value.prefab or "entity") .. ">"
    elseif type(value) == "string" then
        return (string.gsub(string.format("%q", value), "\n", "n"))
    end
    return type(value) == "function" and "<function>" or show(value)
end

local function add(lines, margin, prefix, value, open)
    if open[value] then
        lines[#lines + 1] = margin .. prefix .. "<cycle>"
    elseif type(value) ~= "table" or next(value) == nil or kinds.is_entity(value) or kinds.is_spy(value) then
        lines[#lines + 1] = margin .. prefix .. show_leaf(value)
    else
        open[value] = true
        lines[#lines + 1] = margin .. prefix .. "{"
        for _, key in ipairs(keys.sorted(value)) do
            local name = keys.is_name(key) and key or "[" .. show_leaf(key) .. "]"
            add(lines, margin .. "  ", name .. " = ", rawget(value, key), open)
        end
        lines[#lines + 1] = margin .. "}"
        open[value] = nil
    end
end

---@param value any a string stands as the text that it is
---@return string[] lines
return function(value)
    local lines = {}
    if type(value) == "string" then
        lines[1] = value
    else
        add(lines, "", "", value, {})
    end
    return lines
end
