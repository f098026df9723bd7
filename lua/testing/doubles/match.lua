-- Matchers stand for arguments, as in `was.called_with(match._, match.is_not_nil())`.

local deep = require("values.deep")
local kinds = require("values.kinds")
local phrase = require("assertions.phrase")
local vocabulary = require("assertions.vocabulary")

local Matcher = {
    [kinds.MATCHER] = true,
    __call = function(self, value)
        return (not self.callback(value)) ~= self.mod
    end,
    __tostring = function(self)
        local shown = {}
        for index = 1, self.arguments and self.arguments.n or 0 do
            shown[index] = require("values.show")(self.arguments[index])
        end
        return "match." .. self.name .. (self.arguments and "(" .. table.concat(shown, ", ") .. ")" or "")
    end,
}

local LEAST_ARGUMENTS = { ref = 1, equal = 1, same = 1, matches = 1, near = 2, all_of = 1, any_of = 1, none_of = 1 }

local function define(names, test, by_reference)
    local name = string.match(names, "%S+")
    vocabulary.define("matcher", names, {
        by_reference = by_reference,
        callback = function(_, arguments, level)
            if arguments.n < (LEAST_ARGUMENTS[name] or 0) then
                error(string.format("match.%s needs more arguments than %d", name, arguments.n), level)
            end
            return function(value)
                return test(value, unpack(arguments, 1, arguments.n))
            end
        end,
    })
end

for kind in string.gmatch("nil boolean number string table function userdata thread", "%S+") do
    define(kind, function(value)
        return type(value) == kind
    end)
end

local function count_matching(value, ...)
    local count = 0
    for _, matcher in ipairs({ ... }) do
        if not kinds.is_matcher(matcher) then
            error("all_of, any_of and none_of take matchers, got a " .. type(matcher), 0)
        end
        count = count + (matcher(value) and 1 or 0)
    end
    return count
end

-- stylua: ignore start
define("true", function(value) return value == true end)
define("false", function(value) return value == false end)
define("truthy", function(value) return value end)
define("falsy", function(value) return not value end)
define("ref", function(value, expected) return rawequal(value, expected) end, true)
define("equal equals", function(value, expected) return value == expected end, true)
define("same", function(value, expected) return deep.same(expected, value) end)
define("unique", function(value, deeply) return type(value) == "table" and deep.is_unique(value, deeply) end)
define("all_of", function(value, ...) return count_matching(value, ...) == select("#", ...) end)
define("any_of", function(value, ...) return count_matching(value, ...) > 0 end)
define("none_of", function(value, ...) return count_matching(value, ...) == 0 end)
-- stylua: ignore end

define("near", function(value, expected, tolerance)
    value = tonumber(value)
    return value and value >= expected - tolerance and value <= expected + tolerance
end)

define("matches match", function(value, pattern, start, plain)
    local is_text = type(value) == "string" or type(value) == "number" or kinds.metamethod(value, "__tostring")
    return is_text and string.find(tostring(value), pattern, start, plain)
end)

local start = phrase("matcher", function(term, state, arguments, words)
    return setmetatable({
        name = words,
        mod = state.mod,
        arguments = arguments,
        by_reference = term.by_reference,
        callback = term.callback(state, arguments, 4),
    }, Matcher)
end)

local match = { is_matcher = kinds.is_matcher }

match._ = setmetatable({ name = "_", mod = true, callback = type }, Matcher)

---@return boolean
function match.is_ref_matcher(value)
    return kinds.is_matcher(value) and value.by_reference == true
end

return setmetatable(match, {
    __index = function(_, word)
        return type(word) == "string" and start(word) or nil
    end,
})
