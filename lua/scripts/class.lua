-- Classes by copying: a subclass starts as a copy of its base, so later changes to the base do not reach it.
-- An instance of a class with properties keeps each in `instance._[name] = { value, setter }`, where mods look for it.
local getmetatable, rawget, setmetatable = getmetatable, rawget, setmetatable

local function read_property(instance, key)
    local slot = rawget(instance, "_")[key]
    if slot then
        return slot[1]
    end
    return getmetatable(instance)[key]
end

local function write_property(instance, key, value)
    local slot = rawget(instance, "_")[key]
    if not slot then
        rawset(instance, key, value)
        return
    end
    local previous = slot[1]
    slot[1] = value
    slot[2](instance, value, previous)
end

local function slots_of(instance)
    return rawget(instance, "_") or error("Class does not support property setters", 3)
end

local function refuse_change(_, value, previous)
    if value ~= previous then
        error("Cannot change read only property", 3)
    end
end

---Calls `setter(instance, value, previous)` after each later assignment to a field.
---@param instance table An instance of a class that was given properties.
---@param key string
---@param setter fun(instance: table, value: any, previous: any)
function addsetter(instance, key, setter)
    local slots = slots_of(instance)
    slots[key] = { instance[key], setter }
    rawset(instance, key, nil)
end

---Makes a property an ordinary field again.
---@param instance table
---@param key string
function removesetter(instance, key)
    local slots = rawget(instance, "_")
    if slots and slots[key] then
        rawset(instance, key, slots[key][1])
        slots[key] = nil
    end
end

---@param instance table
---@param key string
function makereadonly(instance, key)
    addsetter(instance, key, refuse_change)
end

local function is_a(instance, wanted)
    local class = getmetatable(instance)
    while class and class ~= wanted do
        class = rawget(class, "_base")
    end
    return class ~= nil
end

local function is_class(value)
    return rawget(value, "is_instance") ~= nil
end

local function new_slots(properties)
    local slots = {}
    for key, setter in pairs(properties) do
        slots[key] = { nil, setter }
    end
    return slots
end

---Every class, with the members that it inherited.
ClassRegistry = {}

---Makes a class: `Class(constructor, nil, properties)` or `Class(base, constructor, properties)`.
---@param base? table|function
---@param constructor? function
---@param properties? table<string, fun(instance: table, value: any, previous: any)>
---@return table
function Class(base, constructor, properties)
    local class, inherited = {}, {}
    if type(base) == "table" then
        for key, member in pairs(base) do
            class[key], inherited[key] = member, member
        end
        class._base = base
    else
        constructor = constructor or base
    end

    class._ctor, class.is_a, class.is_class = constructor, is_a, is_class
    class.__index = properties and read_property or class
    class.__newindex = properties and write_property or class.__newindex
    function class.is_instance(value)
        return type(value) == "table" and is_a(value, class)
    end

    ClassRegistry[class] = inherited
    return setmetatable(class, {
        __call = function(_, ...)
            local instance = setmetatable(properties and { _ = new_slots(properties) } or {}, class)
            -- Read on each call, because post-construct hooks replace it.
            local construct = class._ctor
            if construct then
                construct(instance, ...)
            end
            return instance
        end,
    })
end
