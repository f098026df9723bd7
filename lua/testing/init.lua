-- The entry to the spec library. Its modules see a private copy of the standard library and a private `require`, so
-- a spec may stub `table.insert` or empty `package.loaded` without breaking the machinery that runs it.

---@class TestHost The functions of runtime/testing/worker/spec-host.ts.
local host = ...

local FUNCTIONS = "assert error getfenv getmetatable ipairs loadstring next pairs pcall rawequal rawget rawset "
    .. "select setfenv setmetatable tonumber tostring type unpack xpcall"

local private = { _G = _G }
for name in FUNCTIONS:gmatch("%S+") do
    private[name] = _G[name]
end
for _, library in ipairs({ "debug", "math", "string", "table" }) do
    private[library] = {}
    for name, value in pairs(_G[library]) do
        private[library][name] = value
    end
end
setmetatable(private, { __index = _G })

local modules = { host = host }

function private.require(name)
    if modules[name] == nil then
        modules[name] = private.setfenv(host.load_module(name), private)() or true
    end
    return modules[name]
end

return private.require
