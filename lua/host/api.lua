-- The Lua side of the TypeScript API. Values cross as plain data, with an entity as { [ENTITY] = guid }.

local brains = vivarium_module("brains")
local controls = vivarium_module("controls")

local ENTITY = "\0entity"
local DEEPEST = 12

local function export(value, open, depth)
    if type(value) ~= "table" then
        return value
    elseif rawget(value, "GUID") and rawget(value, "entity") then
        return { [ENTITY] = value.GUID }
    elseif open[value] or depth > DEEPEST then
        return nil
    end
    local copy = {}
    open[value] = true
    for key, field in pairs(value) do
        -- A class with property setters keeps those fields under "_", each first in a list.
        if key == "_" and getmetatable(value) and type(field) == "table" then
            for name in pairs(field) do
                copy[name] = export(value[name], open, depth + 1)
            end
        elseif type(key) == "string" or type(key) == "number" then
            copy[key] = export(field, open, depth + 1)
        end
    end
    open[value] = nil
    return copy
end

local function export_all(...)
    local values = { ... }
    for index = 1, select("#", ...) do
        values[index] = export(values[index], {}, 1)
    end
    return unpack(values, 1, select("#", ...))
end

local function import(value)
    if type(value) ~= "table" then
        return value
    elseif value[ENTITY] then
        return Ents[value[ENTITY]]
    end
    for key, field in pairs(value) do
        value[key] = import(field)
    end
    return value
end

local function import_all(...)
    local values = { ... }
    for index = 1, select("#", ...) do
        values[index] = import(values[index])
    end
    return unpack(values, 1, select("#", ...))
end

local function live(guid)
    return Ents[guid] or error(("the entity %d has been removed"):format(guid), 0)
end

local function component_of(guid, name)
    local inst = live(guid)
    return inst.components[name] or error(("%s has no %s component"):format(tostring(inst.prefab), name), 0)
end

local api = {}

function api.run(chunk, ...)
    return export_all(chunk(import_all(...)))
end

function api.spawn(prefab, x, z)
    return controls.spawn(prefab, x, z).GUID
end

function api.teleport(guid, x, z)
    controls.teleport(live(guid), x, z)
end

function api.state(guid)
    local sg = Ents[guid] and Ents[guid].sg
    return sg and sg.currentstate and sg.currentstate.name
end

function api.branch(guid)
    return Ents[guid] and brains.branch(Ents[guid]) or {}
end

function api.call_entity(guid, method, ...)
    local inst = live(guid)
    inst[method](inst, import_all(...))
end

function api.has_component(guid, name)
    return Ents[guid] ~= nil and Ents[guid].components[name] ~= nil
end

function api.call_component(guid, name, method, ...)
    local component = component_of(guid, name)
    local callee = component[method] or error(("the %s component has no method %s"):format(name, method), 0)
    return export_all(callee(component, import_all(...)))
end

function api.get_field(guid, name, field)
    return export_all(component_of(guid, name)[field])
end

function api.set_field(guid, name, field, value)
    component_of(guid, name)[field] = import(value)
end

local listeners = {}

function api.listen(id, guid, event, notify)
    listeners[id] = function(_, data)
        notify(export_all(data))
    end
    live(guid):ListenForEvent(event, listeners[id])
end

function api.stop_listening(id, guid, event)
    if listeners[id] and Ents[guid] then
        Ents[guid]:RemoveEventCallback(event, listeners[id])
    end
    listeners[id] = nil
end

---Makes `shell` stand for a host object. What the object lacks stays in Lua.
local function stand_in(shell, describe, read, write, invoke)
    return setmetatable(shell, {
        __index = function(_, key)
            local kind = type(key) == "string" and describe(key)
            if kind == "method" then
                return function(_, ...)
                    return import_all(invoke(key, export_all(...)))
                end
            elseif kind == "field" then
                return import_all(read(key))
            end
        end,
        __newindex = function(_, key, value)
            if type(key) == "string" and describe(key) == "field" then
                write(key, export_all(value))
            else
                rawset(shell, key, value)
            end
        end,
    })
end

function api.expose(name, ...)
    rawset(_G, name, stand_in({}, ...))
end

---@param construct fun(guid: integer): function, function, function, function
function api.define_component(name, construct)
    local path = "components/" .. name
    package.preload[path] = function()
        return setmetatable({}, {
            __call = function(_, inst)
                return stand_in({ inst = inst }, construct(inst.GUID))
            end,
        })
    end
end

return api
