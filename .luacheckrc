std = "lua51"
max_line_length = 120
self = false
exclude_files = { "node_modules", "dist", "assets/definitions", "tests/fixtures/broken", "tests/fixtures/repaired" }

-- As in the game, scripts publish globals at their top level, so a name is known if any checked file defines it.
allow_defined_top = true
ignore = { "131" } -- a global that only mods use

-- What the engine gives to scripts. They add methods to its class tables.
globals = { "Map", "Sim", "TileGroupManager" }
read_globals = {
    "APP_VERSION",
    "MODS_ROOT",
    "PLATFORM",
    "TheNet",
    "TheShard",
    "TheSim",
    "kleifileexists",
    "kleiloadlua",
    "net_bool",
    "net_byte",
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
