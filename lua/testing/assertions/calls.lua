-- Assertions on spies, as in `assert.spy(s).was.called_with(1)`. A failure lists what the spy really saw.

local define = require("assertions.define")
local kinds = require("values.kinds")

local MOST_CALLS = 8

local function spy_of(state)
    if not kinds.is_spy(state.payload) then
        error("assert.spy() needs a spy or a stub, got " .. require("values.show")(state.payload), 0)
    end
    return state.payload
end

local function times(count)
    return tostring(count) .. (count == 1 and " time" or " times")
end

local function show_list(values, show)
    local parts = {}
    for index = 1, values.n do
        parts[index] = show(values[index])
    end
    return "(" .. table.concat(parts, ", ") .. ")"
end

local function show_records(records, show)
    local lines = { #records == 0 and "." or ":" }
    local first = math.max(1, #records - MOST_CALLS + 1)
    for index = first, #records do
        lines[#lines + 1] = string.format("  %d. %s", index, show_list(records[index].vals, show))
    end
    return table.concat(lines, "\n")
end

local function counting(name, relation, compare)
    define(name, {
        takes = name ~= "called" and { "number" } or nil,
        note = 2,
        holds = function(arguments, state)
            local count, wanted = #spy_of(state).calls, arguments[1]
            if wanted == nil then
                return count > 0
            elseif type(wanted) ~= "number" then
                error("assert.called takes a number of calls, got " .. require("values.show")(wanted), 0)
            end
            return compare(count, wanted)
        end,
        explain = function(arguments, negated, show, state)
            local calls = state.payload.calls
            local wanted = arguments[1] and " " .. relation .. times(arguments[1]) or ""
            return string.format("Expected the spy %sto be called%s. It was called %s", negated, wanted, times(#calls))
                .. show_records(calls, show)
        end,
    })
end

-- stylua: ignore start
counting("called", "", function(count, wanted) return count == wanted end)
counting("called_at_least", "at least ", function(count, wanted) return count >= wanted end)
counting("called_at_most", "at most ", function(count, wanted) return count <= wanted end)
counting("called_more_than", "more than ", function(count, wanted) return count > wanted end)
counting("called_less_than", "fewer than ", function(count, wanted) return count < wanted end)
-- stylua: ignore end

local function last_differences(expected, records)
    local lines, last = {}, records[#records]
    for index = 1, last and expected.n or 0 do
        lines[#lines + 1] = require("values.differences")(expected[index], last.vals[index], "#" .. index)
    end
    return lines[1] and "\nThe last differs in:\n" .. table.concat(lines, "\n") or ""
end

local function matching(name, field, wish, fact)
    define(name, {
        note = 0,
        holds = function(arguments, state)
            local spy = spy_of(state)
            return (spy[name](spy, arguments))
        end,
        explain = function(arguments, negated, show, state)
            local records = state.payload[field]
            local wanted = show_list(arguments, show)
            return string.format("Expected the spy %sto %s %s. It %s %s", negated, wish, wanted, fact, times(#records))
                .. show_records(records, show)
                .. (negated == "" and last_differences(arguments, records) or "")
        end,
    })
end

matching("called_with", "calls", "be called with", "was called")
matching("returned_with", "returnvals", "return", "returned")
