local enum = require("util/enum")

-- Runs of consecutive tile ids, by the first id of each.
local RUNS = {
    [1] = "IMPASSABLE ROAD ROCKY DIRT SAVANNA GRASS FOREST MARSH WEB WOODFLOOR CARPET CHECKER CAVE FUNGUS SINKHOLE "
        .. "UNDERROCK MUD BRICK BRICK_GLOW TILES TILES_GLOW TRIM TRIM_GLOW FUNGUSRED FUNGUSGREEN",
    [30] = "DECIDUOUS DESERT_DIRT SCALE LAVAARENA_FLOOR LAVAARENA_TRIM",
    [42] = "PEBBLEBEACH METEOR SHELLBEACH ARCHIVE FUNGUSMOON FARMING_SOIL",
    [200] = "FAKE_GROUND OCEAN_COASTAL OCEAN_COASTAL_SHORE OCEAN_SWELL OCEAN_ROUGH OCEAN_BRINEPOOL "
        .. "OCEAN_BRINEPOOL_SHORE OCEAN_HAZARDOUS OCEAN_WATERLOG",
    [65535] = "INVALID",
}

WORLD_TILES = {}
for first, names in pairs(RUNS) do
    shallowcopy(enum.count(names, first), WORLD_TILES)
end

INVERTED_WORLD_TILES = {}
for name, id in pairs(WORLD_TILES) do
    INVERTED_WORLD_TILES[id] = name
end

-- The older name of the same ids.
GROUND = shallowcopy(WORLD_TILES, { OCEAN_START = 201, OCEAN_END = 247 })

GROUND_FLOORING = {}
for name in ("WOODFLOOR CARPET CHECKER SCALE"):gmatch("%S+") do
    GROUND_FLOORING[WORLD_TILES[name]] = true
end

---@return table<string, integer>
function GetWorldTileMap()
    return WORLD_TILES
end
