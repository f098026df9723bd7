-- The yardstick for boot time: stock Lua 5.1 compiles and runs the files named on stdin, and starts no world.
-- usage: lua5.1 native-load.lua SCRIPTS_FOLDER

local folder = arg[1]
local compile, compiled = loadfile, {}

local function giving(value)
    return function()
        return value
    end
end

--- An engine object on which every method exists, and gives the answer listed or else `otherwise`.
local function object(otherwise, methods)
    local every = { __index = giving(giving(otherwise)) }
    return setmetatable({}, { __index = setmetatable(methods or {}, every) })
end

local engine = {
    PLATFORM = "LINUX_STEAM",
    BRANCH = "release",
    CONFIGURATION = "PRODUCTION",
    APP_VERSION = "0",
    MODS_ROOT = "../mods/",
    MODS_ENABLED = true,
    requireeventfile = giving(object(nil)),
    json_settings = "",
    TheSim = object(nil, {
        CreateEntity = giving(object(object(1), { GetGUID = giving(1) })),
        GetModDirectoryNames = giving({}),
        GetTickTime = giving(1 / 30),
        GetTick = giving(0),
        GetStaticTick = giving(0),
        GetPersistentString = function(_, _, callback)
            callback(false, "")
        end,
    }),
    TheNet = object(nil, { IsDedicated = giving(true), GetServerGameMode = giving("survival") }),
    TileGroupManager = object(1),
    TheInputProxy = object(1),
    toarray = function(...)
        return { ... }
    end,
    bit = object(1),
    global = giving(nil),
    kleiregistermods = giving(nil),
    kleifileexists = giving(true),
    hash = string.len,
    smallhash = string.len,
    walltime = os.clock,
    stringidsorter = function(a, b)
        return a < b
    end,
    kleiloadlua = function(path)
        compiled[path] = true
        return (compile(folder .. path:gsub("^scripts", "")))
    end,
}
local QUIET = [[TheShard TheInventory TheItems TheGameService TheHaptics TheSystemService
    Entity Map PhysicsWaker ShadeRenderer]]
for name in QUIET:gmatch("%S+") do
    engine[name] = object(nil)
end
for name, value in pairs(engine) do
    _G[name] = value
end

package.loaded.strict = true -- so that the rest of the engine may be left out
engine.kleiloadlua("scripts/main.lua")()

-- A few files need a world, or more upvalues than stock Lua allows. They stop early, in the yardstick's favour.
for path in io.lines() do
    local module = path:match("^scripts/(.*)%.lua$")
    if not compiled[path] then
        pcall(module:find("^prefabs/") and LoadPrefabFile or require, module)
    end
end
