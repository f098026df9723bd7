-- Patches modules in place: runs each new file, merges it into the live module, redirects whatever holds the old
-- functions, and then brings instances, brains and stategraphs up to date.

local brains = vivarium_module("reload/brains")
local classes = vivarium_module("reload/classes")
local closures = vivarium_module("reload/closures")
local journal = vivarium_module("reload/journal")
local merge = vivarium_module("reload/merge")
local keys_of = vivarium_module("reload/keys")
local mend = vivarium_module("reload/mend")
local modules = vivarium_module("reload/modules")
local native = vivarium_module("reload/native")
local references = vivarium_module("reload/references")
local stategraphs = vivarium_module("reload/stategraphs")

local patch = {}

---@class Patch
---@field surveys table<string, Survey> Of the new files, by chunk.
---@field successors table<function|table, function|table|false>
---@field places Place[]
---@field touched table<table, true>
---@field impossible? boolean The edit cannot be made in place.

local function globals_of(module)
    local values = {}
    for _, names in ipairs({ native.names_in(module.chunk).globals, keys_of(module.survey.globals) }) do
        for _, name in ipairs(names) do
            values[name] = rawget(_G, name)
            journal.set(_G, name, values[name])
        end
    end
    return values
end

---An old survey holds every old function, which is no reason to remake them.
local function retire(survey)
    for _, part in ipairs({ survey.tables, survey.cells }) do
        for _, record in pairs(part) do
            journal.make_private(record)
        end
    end
    for _, part in ipairs({ survey.functions, survey.globals, survey.metatables, survey.tables, survey }) do
        journal.make_private(part)
    end
end

local function rerun(self, module)
    local old, live_globals = module.survey, globals_of(module)
    local edited = modules.run(module.name, function(name)
        local chunk = kleiloadlua(module.chunk)
        local value = (type(chunk) == "function" and chunk or error(chunk, 0))(name)
        return value == nil or value
    end, module)
    local new = edited.survey
    if type(new.value) ~= type(old.value) and type(old.value) == "table" then
        error(
            ("%s:1: the file returned a table before, and now returns %s"):format(
                module.chunk,
                new.value == true and "nothing" or "a " .. type(new.value)
            ),
            0
        )
    end
    brains.stop_users_of(old)
    stategraphs.note_users_of(old, self.places)
    local value = merge(old, new, live_globals, self.successors)
    self.impossible = self.impossible or value ~= old.value and not self.successors[old.value]
    self.surveys[module.chunk] = new
    retire(old)
    journal.set(package.loaded, module.name, value)
    journal.set(module, "survey", new)
    journal.set(module, "requires", edited.requires)
end

---A module that another requires goes first, whatever the order was before the edit.
local function rerun_all(self, chunks)
    local waiting, order = {}, {}
    for _, module in ipairs(modules.loaded) do
        if chunks[module.chunk] then
            waiting[module.name], order[#order + 1] = module, module.name
        end
    end
    function modules.on_require(name)
        local module = waiting[name]
        if module then
            waiting[name] = nil
            rerun(self, module)
        end
    end
    for _, name in ipairs(order) do
        modules.on_require(name)
    end
    modules.on_require = nil
end

---A closure is remade only when something turns out to hold it.
local function successors_with_closures(self)
    local remakers, successors, remade = {}, journal.private({}), journal.private({})
    for chunk, survey in pairs(self.surveys) do
        remakers[chunk] = closures.remaker(survey)
    end
    for old, new in pairs(self.successors) do
        successors[old] = new or nil
    end
    local function remake(old)
        local chunk = debug.getinfo(old, "S").source
        if remakers[chunk] and not self.surveys[chunk].functions[old] and not remade[old] then
            local made, is_stranded = remakers[chunk](old)
            self.impossible = self.impossible or is_stranded and not brains.is_for_trees(self.surveys[chunk])
            remade[made or false] = true
            return made
        end
    end
    return setmetatable({}, {
        __index = function(_, old)
            if successors[old] == nil and type(old) == "function" then
                successors[old] = remake(old) or false
            end
            return successors[old]
        end,
    })
end

local function entity_of(holder)
    local inst = type(holder) == "table" and (rawget(holder, "inst") or holder)
    return type(inst) == "table" and Ents[rawget(inst, "GUID") or false] == inst and inst or nil
end

local function add_fields(instance, fields)
    for _, field in ipairs(fields) do
        if instance[field.name] == nil then
            local value = field.initial(instance, rawget(instance, "inst"))
            journal.set(instance, field.name, nil)
            instance[field.name] = value
        end
    end
end

---@return table<table, table[]> fields For each patched class and each descendant, what its instances lack.
local function fields_by_class(self)
    local fields = journal.private({})
    for _, survey in pairs(self.surveys) do
        for made in pairs(survey.tables) do
            local added = ClassRegistry[made] and classes.new_fields(made, survey, closures.link)
            for _, class in ipairs(added and classes.family(self.successors[made] or made, {}) or {}) do
                fields[class] = JoinArrays(fields[class] or {}, added)
            end
        end
    end
    return fields
end

local function update_heap(self)
    local fields, objects = fields_by_class(self), journal.private({})
    for _, group in ipairs({ fields, self.successors }) do
        for object in pairs(group) do
            objects[#objects + 1] = type(object) == "table" and object or nil
        end
    end
    local holders = references.find(keys_of(self.surveys), objects)
    references.redirect(holders, successors_with_closures(self))
    for _, holder in ipairs(self.impossible and {} or holders) do
        local class, inst = debug.getmetatable(holder), entity_of(holder)
        if class and fields[class] and (inst or not rawget(holder, "inst")) then
            classes.update_properties(holder, class)
            add_fields(holder, fields[class])
            self.touched[inst or false] = inst
        end
    end
end

---After an error, or no result, call `undo`.
---@param chunks table<string, true>
---@return integer? entities How many got new code. Nil if the edit cannot be made in place.
function patch.apply(chunks)
    local self = { surveys = {}, successors = journal.private({}), places = {}, touched = {} }
    classes.begin()
    rerun_all(self, chunks)
    update_heap(self)
    if self.impossible then
        return nil
    end
    brains.restart(self.touched)
    stategraphs.resettle(self.places, self.touched)
    brains.forget()
    journal.commit()
    mend.revive_threads()
    return GetTableSize(self.touched)
end

function patch.undo()
    modules.on_require = nil
    brains.stop_again()
    journal.undo()
    -- The old code may fail as well, and then there is no better brain to give.
    pcall(brains.restart, {})
    brains.forget()
end

return patch
