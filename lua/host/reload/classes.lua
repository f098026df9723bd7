-- What a patch owes to the game's classes: a subclass is a copy of its base, and each instance has its own setters.

local journal = vivarium_module("reload/journal")
local native = vivarium_module("reload/native")

local NOT_INHERITED = { __index = true, __newindex = true, _base = true, _ctor = true, is_instance = true }

local classes = {}

---Per patch: the direct subclasses of each class, and the property setters that each edited class had and has.
local subclasses, properties = {}, {}

function classes.begin()
    subclasses, properties = journal.private({}), journal.private({})
    for class in pairs(ClassRegistry) do
        local base = rawget(class, "_base")
        if base then
            subclasses[base] = subclasses[base] or {}
            table.insert(subclasses[base], class)
        end
    end
end

---Sets a field of any table. Subclasses that inherited the old value get the new one.
function classes.set_member(holder, key, value)
    local inherited = rawget(holder, key)
    journal.set(holder, key, value)
    for _, subclass in ipairs(not NOT_INHERITED[key] and subclasses[holder] or {}) do
        if rawget(subclass, key) == inherited then
            classes.set_member(subclass, key, value)
        end
    end
end

---Only the function that makes instances knows them.
local function setters_of(class)
    local metatable = getmetatable(class)
    local instantiate = type(metatable) == "table" and rawget(metatable, "__call")
    for index = 1, type(instantiate) == "function" and debug.getinfo(instantiate, "u").nups or 0 do
        local name, value = debug.getupvalue(instantiate, index)
        if name == "props" or name == "properties" then
            return value or {}
        end
    end
    return {}
end

---Call it before the two are merged.
function classes.note_properties(live, edited)
    if ClassRegistry[live] then
        properties[live] = { old = setters_of(live), new = setters_of(edited) }
    end
end

local function update_properties(instance, old, new)
    if next(new) and not rawget(instance, "_") then
        journal.set(instance, "_", {})
    end
    local slots = rawget(instance, "_") or {}
    for key, setter in pairs(new) do
        if not slots[key] and not old[key] then
            journal.set(slots, key, { rawget(instance, key), setter })
            journal.set(instance, key, nil)
        elseif slots[key] and slots[key][2] == old[key] then
            journal.set(slots[key], 2, setter)
        end
    end
    for key in pairs(old) do
        if slots[key] and not new[key] then
            journal.set(instance, key, slots[key][1])
            journal.set(slots, key, nil)
        end
    end
end

---@param class table
---@param into table[] Gains the class and its descendants.
---@return table[] into
function classes.family(class, into)
    into[#into + 1] = class
    for _, subclass in ipairs(subclasses[class] or {}) do
        classes.family(subclass, into)
    end
    return into
end

---@param instance table
---@param class table The instance's own class.
function classes.update_properties(instance, class)
    if properties[class] then
        update_properties(instance, properties[class].old, properties[class].new)
    end
end

---The fields that the edit added to a class's constructor, each with a function that works out its first value.
---@param class table
---@param survey Survey
---@param link fun(made: function, survey: Survey): boolean Gives a function the file's top-level locals.
---@return { name: string, initial: fun(instance: table, inst: table?): any }[]
function classes.new_fields(class, survey, link)
    local constructor, fields = survey.tables[class]._ctor, {}
    if survey.functions[constructor] then
        for _, field in ipairs(native.new_fields_of(survey.chunk, debug.getinfo(constructor, "S").linedefined)) do
            local initial = setfenv(field.factory(), getfenv(constructor))
            fields[#fields + 1] = link(initial, survey) and { name = field.name, initial = initial } or nil
        end
    end
    return fields
end

return classes
