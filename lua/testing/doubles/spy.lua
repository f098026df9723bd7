-- A spy calls through to a function and records what went in and what came out.

local arguments = require("doubles.arguments")
local kinds = require("values.kinds")
local settings = require("assertions.settings")

---@class Spy
---@field callback function
---@field calls ArgumentRecord[]
---@field returnvals ArgumentRecord[]

local spy = { is_spy = kinds.is_spy }

local methods = {}

---@return Spy self
function methods:clear()
    self.calls, self.returnvals = {}, {}
    return self
end

---Puts back what the spy replaced, if anything.
---@return function? original
function methods:revert()
    return self.callback
end

---@return boolean, integer
function methods:called(times, compare)
    local count = #self.calls
    if compare then
        return compare(count, times), count
    end
    return count == times or (times == nil and count > 0), count
end

local function find(records, expected)
    for _, record in ipairs(records) do
        if arguments.match(expected, record) then
            return true, record.vals
        end
    end
    return false, records[1] and records[#records].vals
end

function methods:called_with(expected)
    return find(self.calls, expected)
end

function methods:returned_with(expected)
    return find(self.returnvals, expected)
end

local function note_results(self, ...)
    self.returnvals[#self.returnvals + 1] = arguments.record(...)
    return ...
end

local Spy = {
    [kinds.SPY] = true,
    __index = methods,
    __call = function(self, ...)
        self.calls[#self.calls + 1] = arguments.record(...)
        return note_results(self, self.callback(...))
    end,
}

local function nothing() end

---@param callback? function
---@return Spy
function spy.new(callback)
    callback = callback or nothing
    if not kinds.is_callable(callback) then
        error("cannot spy on a " .. type(callback) .. ", only on what can be called", 2)
    end
    local self = setmetatable({ callback = callback, calls = {}, returnvals = {} }, Spy)
    settings.add_spy(self)
    return self
end

---Replaces `owner[key]` with a spy on it.
---@return Spy
function spy.on(owner, key)
    local original = owner[key]
    local self = spy.new(original)
    -- A closure, since a field that led back to the owner would trap code that walks a mocked table.
    function self.revert()
        if not self.reverted then
            self.reverted, owner[key] = true, original
        end
        return original
    end
    owner[key] = self
    return self
end

return setmetatable(spy, {
    __call = function(_, callback)
        return spy.new(callback)
    end,
})
