-- Which actions an entity offers, by situation and component. A collector appends to its `actions` argument:
--   SCENE     (inst, doer, actions, right)               an entity in the world
--   USEITEM   (inst, doer, target, actions, right)       a held item, on a target
--   POINT     (inst, doer, pos, actions, right, target)  a held or worn item, on the ground
--   EQUIPPED  (inst, doer, target, actions, right)       a worn item, on a target
--   INVENTORY (inst, doer, actions, right)               an item in a pocket
--   ISVALID   (inst, action, right)                      returns whether a tool's action applies
-- Mods find the next two tables as upvalues, by these names.
local COMPONENT_ACTIONS = {
    SCENE = require("componentactions/scene"),
    USEITEM = require("componentactions/useitem"),
    POINT = require("componentactions/point"),
    EQUIPPED = require("componentactions/equipped"),
    INVENTORY = require("componentactions/inventory"),
    ISVALID = {
        workable = function(inst, action, right)
            return (right or action ~= ACTIONS.HAMMER) and inst:HasTag(action.id .. "_workable")
        end,
    },
}
local MOD_COMPONENT_ACTIONS = {}
local mod_names = {}

---Registers a mod's collector. Each mod has one for each situation and component.
---@param actiontype "SCENE"|"USEITEM"|"POINT"|"EQUIPPED"|"INVENTORY"|"ISVALID"
---@param component string
---@param fn function
---@param modname string
function AddComponentAction(actiontype, component, fn, modname)
    if MOD_COMPONENT_ACTIONS[modname] == nil then
        MOD_COMPONENT_ACTIONS[modname] = {}
        table.insert(mod_names, modname)
    end
    local by_type = MOD_COMPONENT_ACTIONS[modname]
    by_type[actiontype] = by_type[actiontype] or {}
    by_type[actiontype][component] = fn
end

local function is_active(inst, name)
    local override = inst.actioncomponentoverrides and inst.actioncomponentoverrides[name]
    return override or (override == nil and inst.components[name] ~= nil)
end

local function append_active(collectors, inst, by_component)
    local names = {}
    for name in pairs(by_component or {}) do
        if is_active(inst, name) then
            table.insert(names, name)
        end
    end
    table.sort(names)
    for _, name in ipairs(names) do
        table.insert(collectors, by_component[name])
    end
    return collectors
end

local function append_from_mods(collectors, inst, actiontype)
    for _, modname in ipairs(mod_names) do
        append_active(collectors, inst, MOD_COMPONENT_ACTIONS[modname][actiontype])
    end
    return collectors
end

local function set_override(inst, name, active)
    inst.actioncomponentoverrides = inst.actioncomponentoverrides or {}
    inst.actioncomponentoverrides[name] = active
end

---Offers a component's actions whether or not the entity has the component.
---@param name string
function EntityScript:RegisterComponentActions(name)
    set_override(self, name, true)
end

---Withholds a component's actions.
---@param name string
function EntityScript:UnregisterComponentActions(name)
    set_override(self, name, false)
end

---Runs the collectors of one situation; the arguments after it are theirs.
---@param actiontype string
function EntityScript:CollectActions(actiontype, ...)
    local collectors = append_active({}, self, COMPONENT_ACTIONS[actiontype])
    for _, collect in ipairs(append_from_mods(collectors, self, actiontype)) do
        collect(self, ...)
    end
end

---@param action Action
---@param right boolean?
---@return boolean
function EntityScript:IsActionValid(action, right)
    if action.rmb and not right then
        return false
    end
    local tests = append_active({}, self, COMPONENT_ACTIONS.ISVALID)
    for _, test in ipairs(append_from_mods(tests, self, "ISVALID")) do
        if test(self, action, right) then
            return true
        end
    end
    return false
end

---@param name string
---@return boolean
function EntityScript:HasActionComponent(name)
    for actiontype, collectors in pairs(COMPONENT_ACTIONS) do
        local known = collectors[name]
        for _, by_type in pairs(MOD_COMPONENT_ACTIONS) do
            known = known or (by_type[actiontype] and by_type[actiontype][name])
        end
        if known then
            return is_active(self, name)
        end
    end
    return false
end
