-- Remakes closures that running code made from a module's old text: listeners, tasks, methods made in a constructor.
-- The new closure shares the old one's variables, so it carries on where that one was.

local native = vivarium_module("reload/native")

local getinfo, getupvalue = debug.getinfo, debug.getupvalue

local closures = {}

local function upvalues_of(callee)
    local indices, names = {}, {}
    for index = 1, getinfo(callee, "u").nups do
        names[index] = getupvalue(callee, index)
        indices[names[index]] = index
    end
    return indices, names
end

---Gives a function its variables: those of the closure that it replaces, or else the file's top-level locals.
---@param made function
---@param survey Survey
---@param old? function
---@return boolean linked False if it needs a variable that nothing has kept.
function closures.link(made, survey, old)
    local shared = old and upvalues_of(old) or {}
    for name, index in pairs((upvalues_of(made))) do
        local cell = survey.cells[name]
        local owner = name == "inst" and shared.self and select(2, getupvalue(old, shared.self))
        if shared[name] then
            native.join_upvalue(made, index, old, shared[name])
        elseif cell then
            native.join_upvalue(made, index, cell.holder, cell.index)
        elseif type(owner) == "table" and owner.inst then
            debug.setupvalue(made, index, owner.inst)
        else
            return false
        end
    end
    return true
end

---@param survey Survey Of the file's new text.
---@return fun(old: function): function?, boolean? remake Gives nothing if the old closure can stay, and `nil, true`
---if its new text cannot be given the variables that it needs.
function closures.remaker(survey)
    local factories = {}
    return function(old)
        local info = getinfo(old, "S")
        local _, names = upvalues_of(old)
        table.sort(names)
        local captured = table.concat(names, ",")
        local key = info.linedefined .. ":" .. info.lastlinedefined .. captured
        if factories[key] == nil then
            factories[key] = native.successor_of(survey.chunk, info.linedefined, info.lastlinedefined, captured)
                or false
        end
        local made = factories[key] and setfenv(factories[key](), getfenv(old))
        if made and not closures.link(made, survey, old) then
            return nil, true
        end
        return made or nil
    end
end

return closures
