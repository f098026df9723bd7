std = "lua51"
max_line_length = 120
self = false
exclude_files = { "node_modules", "dist", "tests/fixtures/broken" }

-- As in the game, scripts publish globals at their top level, so a name is known if any checked file defines it.
allow_defined_top = true
ignore = { "131" } -- a global that only mods use

-- What the engine gives to scripts. They add methods to its class tables.
globals = { "Map", "Sim", "TheGlobalInstance", "TileGroupManager" }
read_globals = {
    "APP_VERSION",
    "MODS_ROOT",
    "PLATFORM",
    "TheNet",
    "TheShard",
    "TheSim",
    "anglediff",
    "kleifileexists",
    "kleiloadlua",
    "net_bool",
    "net_byte",
    "net_tinybyte",
    "perlin",
    "smallhash",
    "vivarium_library",
    "vivarium_module",
    "vivarium_notice",
}

-- What only the game's own scripts define.
files["lua/host/rpc.lua"] = { read_globals = { "HandleRPC", "HandleShardRPC" } }
files["lua/host/check/late.lua"] = { read_globals = { "RegisterPrefabsImpl" } }
files["lua/host/game"] = {
    read_globals = {
        "GetDefaultServerData",
        "POSTACTIVATEHANDSHAKE",
        "ParseUserSessionData",
        "SerializeWorldSession",
        "ShardGameIndex",
        "ShardIndex",
        "SpawnSeamlessPlayerReplacementFromSim",
    },
}

-- What the script library adds to Lua's own tables.
for name in ([[
    math.clamp math.diff math.range package.assetpath string.split table.contains table.containskey table.count
    table.getfield table.getkeys table.invert table.removearrayvalue table.removetablevalue table.reverse
    table.reverse_inplace table.reverselookup
]]):gmatch("%S+") do
    table.insert(globals, name)
end

-- What the loader gives to a mod's entry files.
local mod_environment = { globals = { "GLOBAL", "env" }, read_globals = {} }
for name in ([[
    AddAction AddBrainPostInit AddClassPostConstruct AddComponentPostInit AddGamePostInit AddGlobalClassPostConstruct
    AddModCharacter AddPlayerPostInit AddPrefabPostInit AddPrefabPostInitAny AddRecipe2 AddRecipeFilter
    AddRecipePostInit AddRecipePostInitAny AddSimPostInit AddStategraphActionHandler AddStategraphEvent
    AddStategraphPostInit AddStategraphState AddTile MODROOT modimport modname
]]):gmatch("%S+") do
    table.insert(mod_environment.read_globals, name)
end
files["**/modmain.lua"] = mod_environment
files["**/modworldgenmain.lua"] = mod_environment
files["tests/library/core/every-hook/extras"] = mod_environment
files["tests/library/core/every-hook/spec"] = { read_globals = { "Seen" } }
files["**/modinfo.lua"] = { read_globals = { "ChooseTranslationTable" } }
files["tests/library/core/console_spec.lua"] = { read_globals = { "c_sethealth" } }
files["tests/fixtures/reload/zoo/hooks.lua"] = mod_environment
files["assets/definitions"] = { unused_args = false, globals = { "assert" } }
