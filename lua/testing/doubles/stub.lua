-- A stub is a spy that gives prepared answers instead of calling through.

local arguments = require("doubles.arguments")
local kinds = require("values.kinds")
local spy = require("doubles.spy")

local stub = {}

local function returning(...)
    local results = { n = select("#", ...), ... }
    return function()
        return unpack(results, 1, results.n)
    end
end

-- The `returns` and `invokes` that set one case's answer.
local function answers_for(self, case)
    return {
        returns = function(...)
            case.answer = returning(...)
            return self
        end,
        invokes = function(answer)
            case.answer = answer
            return self
        end,
    }
end

local function choose(cases, ...)
    local given = cases[1] and arguments.record(...)
    for _, case in ipairs(cases) do
        if case.answer and arguments.match(case.expected, given) then
            return case
        end
    end
end

---Replaces `owner[key]`. With no arguments, the stub stands alone.
---@param ... any what it returns, or one function that it invokes
---@return Spy
function stub.new(owner, key, ...)
    if owner == nil and key == nil then
        owner, key = {}, "stub"
    elseif type(owner) ~= "table" or key == nil then
        error("stub() takes a table and the key to replace in it", 2)
    elseif owner[key] ~= nil and not kinds.is_callable(owner[key]) then
        error(string.format("cannot stub '%s', which is a %s", tostring(key), type(owner[key])), 2)
    end

    local first = ...
    local default = { answer = select("#", ...) == 1 and kinds.is_callable(first) and first or returning(...) }
    local cases = {}
    local self = spy.on(owner, key)

    function self.callback(...)
        return (choose(cases, ...) or default).answer(...)
    end
    function self.on_call_with(...)
        cases[#cases + 1] = { expected = arguments.record(...).vals }
        return answers_for(self, cases[#cases])
    end
    self.by_default = answers_for(self, default)
    self.returns, self.invokes = self.by_default.returns, self.by_default.invokes
    return self
end

---@return boolean
function stub.is_stub(value)
    return kinds.is_spy(value) and value.by_default ~= nil
end

return setmetatable(stub, {
    __call = function(_, ...)
        return stub.new(...)
    end,
})
