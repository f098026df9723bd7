-- Declares a built-in assertion.

local vocabulary = require("assertions.vocabulary")

---@class AssertionDeclaration
---@field takes? string[] each required argument: "any", "numeric", "text", "callable" or a Lua type
---@field note? integer the place of the optional message; by default, after the required arguments
---@field holds fun(arguments: table, state: table): any, table? whether it holds, and what to return
---@field explain fun(arguments: table, negated: string, show: function, state: table): string

local ACCEPTS = {
    any = function()
        return true
    end,
    numeric = tonumber,
    text = function(value)
        return type(value) == "string"
            or type(value) == "number"
            or require("values.kinds").metamethod(value, "__tostring")
    end,
    callable = function(value)
        return require("values.kinds").is_callable(value)
    end,
}

local function misuse(takes, arguments)
    if arguments.n < #takes then
        return string.format("takes %d argument%s, got %d", #takes, #takes == 1 and "" or "s", arguments.n)
    end
    for index, kind in ipairs(takes) do
        local value = arguments[index]
        if type(value) ~= kind and not (ACCEPTS[kind] and ACCEPTS[kind](value)) then
            return string.format("needs argument %d to be %s, got %s", index, kind, require("values.show")(value))
        end
    end
end

---@param names string parted by spaces
---@param declaration AssertionDeclaration
return function(names, declaration)
    local takes = declaration.takes or {}
    local note = declaration.note or #takes + 1
    vocabulary.define("assertion", names, {
        callback = function(state, arguments, level)
            local problem = misuse(takes, arguments)
            if problem then
                error(string.format("assert.%s %s", string.match(names, "%S+"), problem), level)
            end
            if arguments[note] ~= nil then
                state.failure_message = arguments[note]
            end
            return declaration.holds(arguments, state)
        end,
        explain = function(state, arguments, show)
            return declaration.explain(arguments, state.mod and "" or "not ", show, state)
        end,
    })
end
