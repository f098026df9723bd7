-- The game catches the errors of mods and of its threads, logs them and limps on. Here they end the run.

local caught_errors = {}

local getinfo, traceback = debug.getinfo, debug.traceback
local protected_call, resume = xpcall, coroutine.resume

local MOD_LOADER = { ["scripts/mods.lua"] = true, ["scripts/modindex.lua"] = true }
local SCHEDULER = "scripts/scheduler.lua"

--- The file of the function that called our caller. The loader goes through a helper's tail call, which hides one.
local function calling_file()
    local info = getinfo(3, "S")
    if info and info.what == "tail" then
        info = getinfo(4, "S")
    end
    return info and info.source
end

--- Running a mod's code unprotected lets its error reach the host with the whole stack.
local function xpcall_unless_loading(body, handler, ...)
    if handler == traceback and MOD_LOADER[calling_file()] then
        return true, assert(body)() -- Through `assert`, so that tracebacks do not call every mod "body".
    end
    return protected_call(body, handler, ...)
end

local function raise_if_failed(ok, ...)
    if not ok then
        error((...), 0)
    end
    return ok, ...
end

local function resume_or_raise(thread, ...)
    if calling_file() == SCHEDULER then
        return raise_if_failed(resume(thread, ...))
    end
    return resume(thread, ...)
end

function caught_errors.install()
    rawset(_G, "xpcall", xpcall_unless_loading)
    rawset(coroutine, "resume", resume_or_raise)
end

return caught_errors
