-- The `assert` that specs see: Lua's function, and the start of every phrase such as `assert.is_not.equal`.

local failures = require("assertions.failures")
local phrase = require("assertions.phrase")
local settings = require("assertions.settings")
local vocabulary = require("assertions.vocabulary")

require("assertions.values")
require("assertions.errors")
require("assertions.calls")
require("assertions.snapshots")

-- From `conclude` to the spec: the tail call that it replaced still counts as a level.
local SPEC_LEVEL = 3

local assert = {}

---Shows each argument in place, but for those marked in `arguments.nofmt`.
function assert.format(_, arguments)
    for index = 1, arguments.n or #arguments do
        if not (arguments.nofmt and arguments.nofmt[index]) then
            arguments[index] = require("values.show")(arguments[index])
        end
    end
    return arguments
end

local function explain(term, state, arguments)
    if term.explain then
        return term.explain(state, arguments, require("values.show"))
    end
    local key = state.mod and term.positive_message or not state.mod and term.negative_message
    return key and require("compat.say")(key, assert:format(arguments)) or nil
end

local function conclude(term, state, arguments)
    local holds, results = term.callback(state, arguments, SPEC_LEVEL + 1)
    if (not holds) == not state.mod then
        results = results or arguments
        return unpack(results, 1, results.n or #results)
    end
    local preface, message = state.failure_message, explain(term, state, arguments)
    if preface ~= nil then
        preface = type(preface) == "string" and preface or require("values.show")(preface)
        message = message and preface .. "\n" .. message or preface
    end
    failures.raise(message or "assertion failed!", SPEC_LEVEL)
end

---@param namespace "assertion"|"matcher"|"modifier"
---@param positive_message? string a key of `say`
---@param negative_message? string
function assert.register(_, namespace, name, callback, positive_message, negative_message)
    local term = { callback = callback, positive_message = positive_message, negative_message = negative_message }
    if namespace == "matcher" then
        require("doubles.match") -- or its own would later replace one of the same name
    end
    vocabulary.define(namespace, name, term)
end

function assert.unregister(_, namespace, name)
    vocabulary.define(namespace, name, nil)
end

for name in string.gmatch("add_formatter remove_formatter set_parameter get_parameter add_spy snapshot", "%S+") do
    assert[name] = function(_, ...)
        return settings[name](...)
    end
end

local Level = {}

---Wraps an error level, to be given as the third argument of `assert(...)`.
function assert.level(_, level)
    return setmetatable({ level = level }, Level)
end

function assert.get_level(_, value)
    return getmetatable(value) == Level and value.level or nil
end

local start = phrase("assertion", conclude)

return setmetatable(assert, {
    __index = function(_, word)
        return type(word) == "string" and start(word) or nil
    end,
    __call = function(_, ...)
        local holds, message, level = ...
        if not holds then
            failures.raise(message == nil and "assertion failed!" or message, (assert:get_level(level) or 1) + 1)
        end
        return ...
    end,
})
