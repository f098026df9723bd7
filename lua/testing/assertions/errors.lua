-- Assertions on what a function raises.

local deep = require("values.deep")
local define = require("assertions.define")
local kinds = require("values.kinds")

-- Runs the function, and leaves in the state what it raised, without the position.
local function raises(body, state)
    local ok, raised = pcall(body)
    if not ok then
        state.failed = true
        state.raised = raised
        if type(raised) == "string" then
            state.raised = string.gsub(raised, "^.-:%d+: ", "", 1)
        end
    end
    return not ok
end

local function as_text(raised)
    if type(raised) == "string" or type(raised) == "number" or kinds.metamethod(raised, "__tostring") then
        return tostring(raised)
    end
end

local function explainer(relation)
    return function(arguments, negated, show, state)
        local wanted = arguments[2] == nil and "" or relation .. show(arguments[2])
        local outcome = state.failed and "it raised " .. show(state.raised) or "it raised none"
        return string.format("Expected %s error%s, but %s.", negated == "" and "an" or "no", wanted, outcome)
    end
end

define("error errors", {
    takes = { "callable" },
    note = 3,
    holds = function(arguments, state)
        local failed, expected = raises(arguments[1], state), arguments[2]
        local results = { n = arguments.n, state.raised, unpack(arguments, 2, arguments.n) }
        if not failed or expected == nil then
            return failed, results
        elseif type(expected) == "string" or type(expected) == "number" then
            results[1] = type(state.raised) == "table" and as_text(state.raised) or state.raised
            return as_text(state.raised) == tostring(expected), results
        end
        return deep.same(expected, state.raised), results
    end,
    explain = explainer(" "),
})

define("error_matches error_match matches_error match_error", {
    takes = { "callable", "any" },
    note = 5,
    holds = function(arguments, state)
        local failed, pattern, start, plain = raises(arguments[1], state), unpack(arguments, 2, 4)
        if start ~= nil and not tonumber(start) then
            state.failure_message, start = start, nil
        end
        local text = failed and as_text(state.raised)
        local outcome = { n = arguments.n, state.raised, unpack(arguments, 2, arguments.n) }
        if pattern == nil or not text then
            return failed and pattern == nil, outcome
        elseif plain then
            return string.find(text, pattern, start, true), { pattern }
        end
        local captures = { string.match(text, pattern, start) }
        return captures[1], captures[1] and captures or outcome
    end,
    explain = explainer(" matching "),
})
