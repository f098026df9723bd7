-- A mock is a table whose functions, at any depth, have become spies or stubs.

local kinds = require("values.kinds")
local spy = require("doubles.spy")

local mock = {}

-- Visits each field that is not a table to go into. Of entities, only the one at the root is entered.
local function visit_fields(owner, visit, seen)
    seen[owner] = true
    for key, value in next, owner do
        if type(value) ~= "table" or kinds.is_spy(value) then
            visit(owner, key, value)
        elseif not seen[value] and not kinds.is_entity(value) then
            visit_fields(value, visit, seen)
        end
    end
end

---@param subject table|function
---@param stubbed? boolean stubs, in place of spies
---@param answer? function what the stubs invoke
function mock.new(subject, stubbed, answer)
    local function replace(owner, key, value)
        if type(value) ~= "function" then
            return
        elseif not stubbed then
            spy.on(owner, key)
        elseif answer then
            require("doubles.stub").new(owner, key, answer)
        else
            require("doubles.stub").new(owner, key)
        end
    end
    local holder = { subject }
    if type(subject) == "table" and not kinds.is_spy(subject) then
        visit_fields(subject, replace, {})
    else
        replace(holder, 1, subject)
    end
    return holder[1]
end

local function for_each_spy(method)
    return function(subject)
        if kinds.is_spy(subject) then
            return subject[method](subject)
        elseif type(subject) == "table" then
            visit_fields(subject, function(_, _, value)
                if kinds.is_spy(value) then
                    value[method](value)
                end
            end, {})
        end
        return subject
    end
end

mock.clear = for_each_spy("clear")
mock.revert = for_each_spy("revert")

return setmetatable(mock, {
    __call = function(_, ...)
        return mock.new(...)
    end,
})
