-- Records the stack of an error before it unwinds, so that the host can name the line and the entity.

local getinfo, getlocal, resume = debug.getinfo, debug.getlocal, coroutine.resume
local getmetatable, pcall, rawget, tostring, type = getmetatable, pcall, rawget, tostring, type

local MOST_LEVELS = 80

local errors = {}
local record, annotate

local function as_entity(value)
    if type(value) ~= "table" then
        return nil
    end
    if rawget(value, "GUID") == nil then
        value = rawget(value, "inst")
    end
    return type(value) == "table" and type(rawget(value, "GUID")) == "number" and value or nil
end

-- By convention the entity that code works on is `inst`, `self` or `self.inst`.
local function entity_at(thread, level)
    for index = 1, 200 do
        local name, value
        if thread then
            name, value = getlocal(thread, level, index)
        else
            name, value = getlocal(level + 1, index)
        end
        if name == nil then
            return nil
        end
        local entity = (name == "inst" or name == "self") and as_entity(value)
        if entity then
            return entity
        end
    end
end

local function describe(problem)
    local kind = type(problem)
    local metatable = kind == "table" and getmetatable(problem)
    if kind == "string" or kind == "number" or (type(metatable) == "table" and rawget(metatable, "__tostring")) then
        local ok, text = pcall(tostring, problem)
        if ok and type(text) == "string" then
            return text
        end
    end
    return "(error object is a " .. kind .. " value)"
end

---Notes where an error came from. Call it from an error handler, or with the coroutine that failed.
---@param problem any
---@param thread? thread
---@return string message
function errors.capture(problem, thread)
    local frames, entity = {}, nil
    for level = thread and 0 or 2, MOST_LEVELS do
        local info
        if thread then
            info = getinfo(thread, level, "Sln")
        else
            info = getinfo(level, "Sln")
        end
        if info == nil then
            break
        end
        if info.currentline > 0 then
            frames[#frames + 1] = { source = info.source, line = info.currentline, name = info.name }
            entity = entity or entity_at(thread, level)
        end
    end
    local message = describe(problem)
    message = annotate and annotate(message) or message
    local prefab = entity and rawget(entity, "prefab")
    record({
        message = message,
        frames = frames,
        guid = entity and rawget(entity, "GUID"),
        prefab = type(prefab) == "string" and prefab or nil,
    })
    return message
end

local function noting_failure(thread, ok, ...)
    if not ok then
        errors.capture((...), thread)
    end
    return ok, ...
end

---Schedulers raise a thread's error again after its stack is gone, so it is noted when `resume` fails.
function errors.watch_coroutines()
    function coroutine.resume(thread, ...) -- luacheck: ignore 122
        return noting_failure(thread, resume(thread, ...))
    end
end

---@param annotator fun(message: string): string adds what a script library knows about an error
function errors.annotate_with(annotator)
    annotate = annotator
end

---@param recorder fun(capture: table)
---@return function handler
function errors.install(recorder)
    record = recorder
    return function(problem)
        local message = errors.capture(problem)
        return message
    end
end

return errors
