-- The registered assertions, matchers and modifiers, and the reading of phrases such as `is_not.called_with`.

---@class Term
---@field callback function
---@field explain? fun(state: table, arguments: table): string a built-in assertion's failure message
---@field positive_message? string a key of `say`
---@field negative_message? string

local vocabulary = {}

---@type table<string, table<string, Term>>
vocabulary.namespaces = { assertion = {}, matcher = {}, modifier = {} }

local namespaces = vocabulary.namespaces
local readings = { assertion = {}, matcher = {} }

---@param namespace string
---@param names string one or more, parted by spaces
---@param term Term? nil to remove
function vocabulary.define(namespace, names, term)
    namespaces[namespace] = namespaces[namespace] or {}
    for name in string.gmatch(string.lower(names), "%S+") do
        namespaces[namespace][name] = term
    end
    readings = { assertion = {}, matcher = {} }
end

-- Names hold underscores too, so try the longest first and back off until the rest makes sense.
local function read_from(words, first, terms)
    if first > #words then
        return { modifiers = {} }
    end
    for last = #words, first, -1 do
        local name = table.concat(words, "_", first, last)
        local rest = terms[name] and read_from(words, last + 1, {})
        if rest then
            rest.term = terms[name]
            return rest
        end
        local modifier = namespaces.modifier[name]
        local reading = modifier and read_from(words, last + 1, terms)
        if reading then
            table.insert(reading.modifiers, 1, modifier)
            return reading
        end
    end
end

---@param namespace "assertion"|"matcher"
---@param phrase string
---@return { modifiers: Term[], term?: Term }? reading nil if a word is unknown
function vocabulary.read(namespace, phrase)
    local known = readings[namespace]
    if known[phrase] == nil then
        local words = {}
        for word in string.gmatch(string.lower(phrase), "[^_]+") do
            words[#words + 1] = word
        end
        known[phrase] = read_from(words, 1, namespaces[namespace])
    end
    return known[phrase]
end

local function modifier(names, callback)
    vocabulary.define("modifier", names, { callback = callback })
end

modifier("a an the is are was has does", function() end)

modifier("not no", function(state)
    state.mod = not state.mod
end)

modifier("message", function(state, arguments)
    state.failure_message = arguments[1]
end)

modifier("spy stub array", function(state, arguments)
    state.payload = arguments[1]
    if arguments[2] ~= nil then
        state.failure_message = arguments[2]
    end
end)

return vocabulary
