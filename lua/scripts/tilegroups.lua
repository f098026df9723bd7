-- Which kind of ground each tile is. Tiles that mods add are entered by `AddTile`.
local OCEAN_FIRST, OCEAN_LAST = GROUND.OCEAN_START, GROUND.OCEAN_END

TileGroups = {
    LandTiles = TileGroupManager:AddTileGroup(),
    OceanTiles = TileGroupManager:AddTileGroup(),
    ImpassableTiles = TileGroupManager:AddTileGroup(),
}

local kinds = { [WORLD_TILES.IMPASSABLE] = "IMPASSABLE", [WORLD_TILES.FAKE_GROUND] = "IMPASSABLE" }
kinds[WORLD_TILES.INVALID] = "INVALID"

local function kind_of(tile)
    return kinds[tile] or tile >= OCEAN_FIRST and tile <= OCEAN_LAST and "OCEAN" or "LAND"
end

local Manager = getmetatable(TileGroupManager).__index

function Manager:IsLandTile(tile)
    return kind_of(tile) == "LAND"
end

function Manager:IsOceanTile(tile)
    return kind_of(tile) == "OCEAN"
end

function Manager:IsImpassableTile(tile)
    return kind_of(tile) == "IMPASSABLE" or kind_of(tile) == "INVALID"
end

function Manager:IsInvalidTile(tile)
    return self:IsImpassableTile(tile)
end

function Manager:IsShallowOceanTile(tile)
    return tile == WORLD_TILES.OCEAN_COASTAL_SHORE or tile == WORLD_TILES.OCEAN_COASTAL
end

---@param tile integer
---@return boolean
function IsLandTile(tile)
    return TileGroupManager:IsLandTile(tile)
end

---@param tile integer
---@return boolean
function IsOceanTile(tile)
    return TileGroupManager:IsOceanTile(tile)
end

local ENGINE_GROUPS = {
    LAND = { TileGroups.LandTiles, "SetIsLandTileGroup" },
    OCEAN = { TileGroups.OceanTiles, "SetIsOceanTileGroup" },
    IMPASSABLE = { TileGroups.ImpassableTiles, "SetIsImpassableTileGroup" },
}

return {
    ---Makes a new tile land, ocean or impassable, for the scripts and for the engine's physics and paths.
    declare = function(tile, kind)
        kinds[tile] = ENGINE_GROUPS[kind] and kind or "LAND"
        local group, mark = unpack(ENGINE_GROUPS[kinds[tile]])
        TileGroupManager:AddValidTile(group, tile)
        TileGroupManager[mark](TileGroupManager, group)
    end,
}
