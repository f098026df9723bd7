-- Values that are compared, copied or shown in a way of their own.

local kinds = {}

---Marks the metatables of spies and matchers.
kinds.SPY, kinds.MATCHER = {}, {}

local function is_marked(value, mark)
    local metatable = type(value) == "table" and debug.getmetatable(value)
    return metatable and rawget(metatable, mark) or false
end

---@return boolean
function kinds.is_spy(value)
    return is_marked(value, kinds.SPY)
end

---@return boolean
function kinds.is_matcher(value)
    return is_marked(value, kinds.MATCHER)
end

---An entity of a world, as opposed to a mock of one. It leads to the whole world, so it is only ever itself.
---@return boolean
function kinds.is_entity(value)
    return type(value) == "table" and type(rawget(value, "entity")) == "userdata" and rawget(value, "GUID") ~= nil
end

---@return boolean
function kinds.is_callable(value)
    local metatable = debug.getmetatable(value)
    return type(value) == "function" or (metatable ~= nil and rawget(metatable, "__call") ~= nil)
end

---@param name string such as "__tostring"
---@return any
function kinds.metamethod(value, name)
    local metatable = debug.getmetatable(value)
    return metatable and rawget(metatable, name)
end

return kinds
