-- A global must be declared, by a file's top level or by `global`, before a function may read or write it.
local autoload = require("util/autoload")
local gaps = require("util/gaps")

local declared = {}
for name in pairs(_G) do
    declared[name] = true
end
local guard = { __declared = declared }

__STRICT = true

---What kind of chunk touched the global: "main", "Lua" or "C".
local function accessor()
    local frame = debug.getinfo(3, "S")
    return frame and frame.what or "C"
end

function guard.__newindex(globals, name, value)
    if __STRICT and not declared[name] then
        local kind = accessor()
        if kind ~= "main" and kind ~= "C" and not gaps.game_has("globals", name) then
            error(("assign to undeclared variable '%s'"):format(tostring(name)), 2)
        end
        declared[name] = true
    end
    rawset(globals, name, value)
end

function guard.__index(globals, name)
    if not declared[name] and accessor() ~= "C" then
        if autoload(name) then
            return rawget(globals, name)
        elseif gaps.game_has("globals", name) then
            error(gaps.describe(("the global '%s'"):format(name)), 2)
        end
        error(("variable '%s' is not declared"):format(tostring(name)), 2)
    end
end

---Declares globals without giving them values.
---@param ... string
function global(...)
    for _, name in ipairs({ ... }) do
        declared[name] = true
    end
end

setmetatable(_G, guard)
