-- The chains of `assert` and `match`. Indexing adds a word; calling reads the words so far, applies the modifiers, and
-- either hands the final term to `conclude` or goes on with what the last modifier was given.

local vocabulary = require("assertions.vocabulary")

local WORDS, STATE = {}, {}
local NO_ARGUMENTS = { n = 0 }

---@param namespace "assertion"|"matcher"
---@param conclude fun(term: Term, state: table, arguments: table, words: string): ... called in tail position
---@return fun(word: string): table start
return function(namespace, conclude)
    local Phrase = {}

    function Phrase.__index(phrase, word)
        if type(word) == "string" then
            local words = rawget(phrase, WORDS)
            words = words and words .. "_" .. word or word
            return setmetatable({ [WORDS] = words, [STATE] = rawget(phrase, STATE) }, Phrase)
        end
    end

    function Phrase.__call(phrase, ...)
        local words = rawget(phrase, WORDS) or ""
        local reading = vocabulary.read(namespace, words)
        if not reading then
            error(string.format("unknown %s or modifier '%s'", namespace, words), 2)
        end

        local state, arguments = { mod = true }, { n = select("#", ...), ... }
        for key, value in next, rawget(phrase, STATE) or state do
            state[key] = value
        end
        local taker = reading.term == nil and #reading.modifiers
        for index, modifier in ipairs(reading.modifiers) do
            modifier.callback(state, index == taker and arguments or NO_ARGUMENTS, 2)
        end
        if reading.term then
            return conclude(reading.term, state, arguments, words)
        end
        return setmetatable({ [STATE] = state }, Phrase)
    end

    return function(word)
        return setmetatable({ [WORDS] = word }, Phrase)
    end
end
