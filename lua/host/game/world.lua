-- Makes the save that the game loads in place of a generated world, and has the game save again.

local world = {}

local LEVEL_TYPE = "SURVIVAL"

--- One room that covers the whole map.
local function topology_of(width, height, overrides)
    local x, z = width * TILE_SCALE / 2, height * TILE_SCALE / 2
    local room = {
        x = 0,
        y = 0,
        cent = { 0, 0 },
        poly = { { -x, -z }, { x, -z }, { x, z }, { -x, z } },
        area = width * height,
        type = NODE_TYPE.Default,
        c = 1,
        tags = {},
    }
    return {
        ids = { "Vivarium:0:Clearing" },
        nodes = { room },
        edges = {},
        story_depths = { 0 },
        colours = { { r = 0, g = 0, b = 0, a = 0 } },
        level_type = LEVEL_TYPE,
        overrides = overrides,
    }
end

local function map_of(location, overrides)
    local holder = CreateEntity()
    local map = holder.entity:AddMap()
    local width, height = map:GetSize()
    local topology = topology_of(width, height, overrides)
    map:RepopulateNodeIdTileMap(1, 0, 0, topology.nodes[1].poly)
    local saved = {
        prefab = location,
        width = width,
        height = height,
        tiles = map:GetStringEncode(),
        tiledata = map:GetDataStringEncode(),
        nav = map:GetNavStringEncode(),
        nodeidtilemap = map:GetNodeIdTileMapStringEncode(),
        world_tile_map = GetWorldTileMap(),
        has_ocean = location == "forest",
        topology = topology,
        generated = { densities = {} },
        roads = {},
    }
    holder:Remove()
    return saved
end

local function first_season(overrides)
    local seasons = require("map/forest_map").SEASONS
    local name = seasons[overrides.season_start] and overrides.season_start or "autumn"
    return seasons[name](name)
end

--- A save of the current version is not retrofitted with the set pieces of later updates.
local function new_save(location, level)
    local version = require("savefileupgrades").VERSION
    return {
        map = map_of(location, level.overrides),
        ents = {},
        world_network = { persistdata = first_season(level.overrides) },
        mods = {},
        meta = {
            build_version = APP_VERSION,
            seed = 0,
            level_id = level.id,
            session_identifier = TheNet:GetSessionIdentifier(),
            saveversion = version,
            generated_on_saveversion = version,
        },
    }
end

local function saved_overrides(file)
    local overrides
    ShardIndex():GetSaveDataFile(file, function(save)
        overrides = save.map.topology.overrides
    end)
    return overrides
end

--- Leaves a world, new or saved, where `Start` will find it.
---@param location "forest"|"cave"
---@param settings table<string, string>
function world.prepare(location, settings)
    local session = TheNet:GetSessionIdentifier()
    local file = TheNet:GetWorldSessionFile(session)
    local level = deepcopy(require("map/levels").GetDefaultLevelData(LEVEL_TYPE, location))
    level.overrides = MergeMaps(file and saved_overrides(file) or level.overrides, settings)
    if not file then
        SerializeWorldSession(DataDumper(new_save(location, level), nil, true), session)
    end
    if TheNet:GetIsServer() then
        -- Mods that wrap these methods expect the global, which a real server has by now.
        rawset(_G, "ShardGameIndex", ShardIndex())
        ShardGameIndex:Load()
        ShardGameIndex:SetServerShardData(level, GetDefaultServerData())
    end
end

function world.save()
    ShardGameIndex:SaveCurrent()
end

return world
