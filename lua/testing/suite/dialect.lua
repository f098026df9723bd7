-- The words that specs are written in. They only register: suite/run.lua decides what runs.

local scope = require("suite.scope")

---@class SpecNode
---@field kind "describe"|"insulate"|"expose"|"test"
---@field name string
---@field body? function absent for a pending test
---@field line? integer
---@field parent? SpecNode

local dialect = {
    ---@type SpecNode? the block whose body is being evaluated
    block = nil,
    ---@type { cleanups: function[], pending?: string }? the test in progress
    test = nil,
    ---The source of the spec's chunk, as `debug.getinfo` gives it.
    source = nil,
    ---What `pending()` raises to leave a test.
    PENDING = {},
}

local DOUBLES = { spy = true, stub = true, mock = true, match = true }

local words = { assert = require("assertions.assert") }

---The words by name. The doubles load on first use.
---@param name string
function dialect.word(name)
    return DOUBLES[name] and require("doubles." .. name) or rawget(words, name)
end

---What spec code sees beneath its own variables: the words, then the real globals.
dialect.globals = setmetatable(words, {
    __index = function(_, name)
        if DOUBLES[name] then
            return require("doubles." .. name)
        end
        return _G[name]
    end,
})

local function open_block(word)
    return dialect.block or error(word .. "() belongs in a file or a describe(), not in a test or a hook", 3)
end

-- The nearest line of the spec itself, which is not the caller's when a helper module makes the test.
local function line_in_spec()
    for level = 3, 12 do
        local frame = debug.getinfo(level, "Sl")
        if frame == nil or frame.source == dialect.source then
            return frame and frame.currentline
        end
    end
end

local function registrar(word, kind)
    return function(name, body)
        local block = open_block(word)
        if type(name) == "function" then
            name, body = nil, name
        end
        local node = { kind = kind, name = tostring(name or word), line = line_in_spec(), parent = block }
        block.children[#block.children + 1] = node
        local function take_body(given)
            node.body = word ~= "pending" and scope.adopt(given) or nil
        end
        if body == nil then
            return take_body -- as in `it "works" (function() end)`
        end
        take_body(body)
    end
end

for word, kind in pairs({
    describe = "describe",
    context = "describe",
    insulate = "insulate",
    expose = "expose",
    it = "test",
    spec = "test",
    test = "test",
}) do
    words[word] = registrar(word, kind)
end

for word in
    ("setup teardown lazy_setup lazy_teardown strict_setup strict_teardown before_each after_each"):gmatch("%S+")
do
    words[word] = function(name, hook)
        local hooks = open_block(word).hooks
        hooks[#hooks + 1] = { word = word, body = scope.adopt(hook or name) }
    end
end

local register_pending = registrar("pending", "test")

function words.pending(name)
    if dialect.test then
        dialect.test.pending = tostring(name or "")
        error(dialect.PENDING)
    end
    return register_pending(name)
end

function words.finally(cleanup)
    local test = dialect.test or error("finally() belongs in a test", 2)
    table.insert(test.cleanups, 1, scope.adopt(cleanup))
end

function words.randomize(...)
    local block = open_block("randomize")
    block.shuffled = select("#", ...) == 0 or (...) and true or false
    block.shuffle_seed = tonumber((...) or "")
end

return dialect
