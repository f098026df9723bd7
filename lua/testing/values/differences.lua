-- Where two values differ, leaving out all that they share.

local deep = require("values.deep")
local keys = require("values.keys")
local kinds = require("values.kinds")
local show = require("values.show")

local MOST_LINES = 20

local function is_plain_table(value)
    return type(value) == "table" and not (kinds.is_entity(value) or kinds.is_matcher(value) or kinds.is_spy(value))
end

local function collect(expected, actual, path, lines, visited)
    if deep.same(expected, actual) then
        return
    elseif not (is_plain_table(expected) and is_plain_table(actual)) then
        lines[#lines + 1] = string.format("  %s: expected %s, got %s", path, show(expected), show(actual))
    elseif visited[expected] ~= actual then
        visited[expected] = actual
        for _, key in ipairs(keys.sorted(expected, actual)) do
            local step = keys.is_name(key) and (path == "" and key or "." .. key) or "[" .. show(key) .. "]"
            collect(expected[key], actual[key], path .. step, lines, visited)
        end
    end
end

---One indented line for each differing field; nothing unless both are tables.
---@param root? string what to call the values
---@return string?
return function(expected, actual, root)
    if not (is_plain_table(expected) and is_plain_table(actual)) then
        return nil
    end
    local lines = {}
    collect(expected, actual, root or "", lines, {})
    local shown = table.concat(lines, "\n", 1, math.min(#lines, MOST_LINES))
    if #lines > MOST_LINES then
        return string.format("%s\n  ... and %d more", shown, #lines - MOST_LINES)
    end
    return lines[1] and shown
end
