-- Records what a module's file made, as it stood when the file had just run. A later patch compares the live module
-- with this, to tell the author's edits from what the game and other mods have done to it since.

local journal = vivarium_module("reload/journal")
local native = vivarium_module("reload/native")

local getinfo, getmetatable, getupvalue = debug.getinfo, debug.getmetatable, debug.getupvalue

---One of the file's top-level locals, reached through a function that captures it.
---@class Cell
---@field holder function
---@field index integer
---@field value any

---@class Survey
---@field chunk string
---@field value any What `require` gives.
---@field globals table<string, any>
---@field cells table<string, Cell>
---@field tables table<table, table> A shallow copy of each table that the file made.
---@field metatables table<table, table>
---@field functions table<function, true>

---@param chunk string
---@param value any
---@param is_own fun(value: table): boolean
---@return Survey
return function(chunk, value, is_own)
    local names = native.names_in(chunk)
    local survey =
        { chunk = chunk, value = value, globals = {}, cells = {}, tables = {}, metatables = {}, functions = {} }
    local pending, seen = {}, journal.private({})

    local function reach(found)
        local kind = type(found)
        if (kind == "table" or kind == "function") and not seen[found] then
            seen[found], pending[#pending + 1] = true, found
        end
    end

    local function is_own_function(found)
        return getinfo(found, "S").source == chunk
    end

    local function visit_table(found)
        local copy = {}
        for key, field in next, found do
            copy[key] = field
            reach(field)
        end
        survey.tables[found], survey.metatables[found] = copy, getmetatable(found)
        reach(getmetatable(found))
    end

    -- Another file's function may be a closure made for this one, as `Class` makes around the property setters.
    local function visit_function(found)
        local own = is_own_function(found)
        survey.functions[found] = own or nil
        for index = 1, math.huge do
            local name, captured = getupvalue(found, index)
            if not name then
                return
            elseif own and names.locals[name] then
                survey.cells[name] = { holder = found, index = index, value = captured }
            end
            if own or type(captured) ~= "function" or is_own_function(captured) then
                reach(captured)
            end
        end
    end

    reach(value)
    for _, name in ipairs(names.globals) do
        survey.globals[name] = rawget(_G, name)
        reach(survey.globals[name])
    end
    while pending[1] do
        local found = table.remove(pending)
        if type(found) == "function" then
            visit_function(found)
        elseif is_own(found) then
            visit_table(found)
        end
    end
    return survey
end
