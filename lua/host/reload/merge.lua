-- A three-way merge of a module: as its old file made it, as it is now, and as its new file makes it.
-- The live tables and variables stay, so that whoever holds them sees the edit, and whatever was not edited is kept.

local classes = vivarium_module("reload/classes")
local journal = vivarium_module("reload/journal")
local native = vivarium_module("reload/native")

---@class Merge
---@field old Survey
---@field new Survey
---@field successors table<function|table, function|table|false> Old functions to new, and new tables to live ones.
---@field settled table<function|table, true> Live tables that have their partner, and functions paired by name.
local Merge = {}
Merge.__index = Merge

---A function that two places replace differently has no one successor.
function Merge:pair_functions(original, edited)
    if self.old.functions[original] and not self.settled[original] then
        local known = self.successors[original]
        self.successors[original] = (known == nil or known == edited) and edited
    end
end

function Merge:pair_tables(live, edited)
    if self.old.tables[live] and self.new.tables[edited] and not self.settled[live] and not self.successors[edited] then
        self.settled[live], self.successors[edited] = true, live
        self:tables(live, edited)
    end
end

---What one place should hold.
function Merge:value(original, live, edited)
    local kind = type(original) == type(edited) and original ~= edited and type(edited)
    if kind == "function" then
        self:pair_functions(original, edited)
    elseif kind == "table" then
        self:pair_tables(original, edited)
    end
    if type(edited) == "table" then
        edited = self.successors[edited] or edited
    end
    -- Another mod's wrapper stays. The function that it wraps is replaced where the wrapper holds it.
    local is_wrapped = kind == "function" and type(live) == "function" and live ~= original
    if edited == original or is_wrapped and live ~= self.successors[original] then
        return live
    end
    return edited
end

function Merge:field(live, key, original, edited)
    local current = rawget(live, key)
    local value = self:value(original, current, edited)
    if value ~= current then
        classes.set_member(live, key, value)
    end
end

function Merge:tables(live, edited)
    local originals, edits, kept = self.old.tables[live], self.new.tables[edited], {}
    classes.note_properties(live, edited)
    for key, value in next, edits do
        key = type(key) == "table" and self.successors[key] or key
        kept[key] = true
        self:field(live, key, originals[key], value)
    end
    for key, original in next, originals do
        if not kept[key] then
            self:field(live, key, original, nil)
        end
    end
    local metatable = debug.getmetatable(live)
    local merged = self:value(self.old.metatables[live], metatable, self.new.metatables[edited])
    if merged ~= metatable then
        journal.set_metatable(live, merged)
    end
end

---The new functions take over the old file's top-level locals, which closures made since then share too.
function Merge:cells()
    local old, new = self.old.cells, self.new.cells
    for name, cell in pairs(new) do
        local original = old[name] and old[name].value
        if type(original) == "function" and type(cell.value) == "function" then
            self:pair_functions(original, cell.value)
            self.settled[original] = true
        end
    end
    for name, cell in pairs(new) do
        if old[name] then
            local _, live = debug.getupvalue(old[name].holder, old[name].index)
            journal.set_upvalue(old[name].holder, old[name].index, self:value(old[name].value, live, cell.value))
        end
    end
    for edited in pairs(self.new.functions) do
        for index = 1, debug.getinfo(edited, "u").nups do
            local name = debug.getupvalue(edited, index)
            if old[name] and new[name] then
                native.join_upvalue(edited, index, old[name].holder, old[name].index)
            end
        end
    end
end

function Merge:globals(live)
    for name, edited in pairs(self.new.globals) do
        local value = self:value(self.old.globals[name], live[name], edited)
        journal.set(_G, name, value == nil and edited or value)
    end
    for name, original in pairs(self.old.globals) do
        if self.new.globals[name] == nil and (self.old.functions[original] or self.old.tables[original]) then
            journal.set(_G, name, nil)
        end
    end
end

---@param old Survey
---@param new Survey
---@param live_globals table<string, any> The globals that the file sets, as they were before it ran again.
---@param successors table<function|table, function|table|false> Gains what this merge pairs up.
---@return any value What `require` should give from now on.
return function(old, new, live_globals, successors)
    local merge = setmetatable({ old = old, new = new, successors = successors, settled = journal.private({}) }, Merge)
    if type(old.value) == "table" and type(new.value) == "table" and old.value ~= new.value then
        merge:pair_tables(old.value, new.value)
    end
    merge:cells()
    merge:globals(live_globals)
    return merge:value(old.value, old.value, new.value)
end
