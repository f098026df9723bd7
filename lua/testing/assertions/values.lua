-- Assertions on plain values. The expected value comes first.

local deep = require("values.deep")
local define = require("assertions.define")

local function predicate(name, takes, description, test)
    define(name, {
        takes = takes,
        note = 2,
        holds = function(arguments)
            return test(arguments[1])
        end,
        explain = function(arguments, negated, show)
            local expected = negated == "" and description or "anything but " .. description
            return string.format("Expected %s, got %s.", expected, show(arguments[1]))
        end,
    })
end

for kind in string.gmatch("nil boolean number string table function userdata thread", "%S+") do
    predicate(kind, {}, kind == "nil" and kind or "a " .. kind, function(value)
        return type(value) == kind
    end)
end

for _, truth in ipairs({ true, false }) do
    predicate(tostring(truth), {}, tostring(truth), function(value)
        return value == truth
    end)
    predicate(truth and "truthy" or "falsy", { "any" }, truth and "a truthy value" or "nil or false", function(value)
        return (not value) ~= truth
    end)
end

local function explain_comparison(arguments, negated, show)
    if negated ~= "" then
        return string.format("Expected anything but %s.", show(arguments[1]))
    end
    return string.format("Expected %s, got %s.", show(arguments[1]), show(arguments[2]))
end

define("equal equals", {
    takes = { "any", "any" },
    holds = function(arguments)
        return arguments[1] == arguments[2]
    end,
    explain = function(arguments, negated, show)
        local alike = negated == "" and deep.same(arguments[1], arguments[2])
        return explain_comparison(arguments, negated, show)
            .. (alike and "\nThey are two tables with the same contents, which assert.same accepts." or "")
    end,
})

define("same", {
    takes = { "any", "any" },
    holds = function(arguments)
        return deep.same(arguments[1], arguments[2])
    end,
    explain = function(arguments, negated, show)
        local differences = negated == "" and require("values.differences")(arguments[1], arguments[2])
        return differences and "The tables differ:\n" .. differences or explain_comparison(arguments, negated, show)
    end,
})

define("near", {
    takes = { "numeric", "numeric", "numeric" },
    holds = function(arguments)
        local expected, actual, tolerance = tonumber(arguments[1]), tonumber(arguments[2]), tonumber(arguments[3])
        return actual >= expected - tolerance and actual <= expected + tolerance
    end,
    explain = function(arguments, negated)
        local expected, actual, tolerance = unpack(arguments, 1, 3)
        return string.format("Expected a number %swithin %s of %s, got %s.", negated, tolerance, expected, actual)
    end,
})

define("matches match", {
    takes = { "string", "text" },
    note = 5,
    holds = function(arguments, state)
        local pattern, text, start, plain = arguments[1], tostring(arguments[2]), arguments[3], arguments[4]
        if start ~= nil and not tonumber(start) then
            state.failure_message, start = start, nil
        end
        if plain then
            local found = string.find(text, pattern, start, true)
            return found, { found and pattern }
        end
        local captures = { string.match(text, pattern, start) }
        return captures[1], captures
    end,
    explain = function(arguments, negated, show)
        return string.format("Expected %s %sto match %s.", show(tostring(arguments[2])), negated, show(arguments[1]))
    end,
})

define("unique", {
    takes = { "table" },
    note = 3,
    holds = function(arguments, state)
        if type(arguments[2]) == "string" then
            state.failure_message = arguments[2]
        end
        return deep.is_unique(arguments[1], arguments[2] == true)
    end,
    explain = function(arguments, negated, show)
        return string.format("Expected the values %sto be unique: %s.", negated, show(arguments[1]))
    end,
})

define("returned_arguments", {
    takes = { "number" },
    note = 0,
    holds = function(arguments)
        return arguments[1] == arguments.n - 1
    end,
    explain = function(arguments, negated)
        return string.format("Expected %s%d results, got %d.", negated, arguments[1], arguments.n - 1)
    end,
})

define("holes", {
    note = 0,
    holds = function(arguments, state)
        if type(state.payload) ~= "table" then
            error("holes needs a table, as in assert.array(list).has.no.holes()", 0)
        end
        for index = 1, arguments[1] or table.maxn(state.payload) do
            if state.payload[index] == nil then
                state.hole = index
                return true, { index }
            end
        end
        return false, {}
    end,
    explain = function(_, _, show, state)
        local problem = state.hole and "a hole at " .. state.hole or "no holes"
        return string.format("The array has %s: %s.", problem, show(state.payload))
    end,
})
