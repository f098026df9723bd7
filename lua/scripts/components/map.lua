-- The questions about ground that scripts add to the engine's `Map`. There are no boats, docks or arenas here.
require("components/map/placement")

---@return boolean
function Map:IsLandTileAtPoint(x, y, z)
    return TileGroupManager:IsLandTile(self:GetTileAtPoint(x, y, z))
end

---@return boolean
function Map:IsOceanTileAtPoint(x, y, z)
    return TileGroupManager:IsOceanTile(self:GetTileAtPoint(x, y, z))
end

---@return boolean
function Map:IsImpassableTileAtPoint(x, y, z)
    return TileGroupManager:IsImpassableTile(self:GetTileAtPoint(x, y, z))
end

---@return boolean
function Map:IsValidTileAtPoint(x, y, z)
    return not self:IsImpassableTileAtPoint(x, y, z)
end

Map.IsInvalidTileAtPoint = Map.IsImpassableTileAtPoint
Map.IsLandTileNoDocksAtPoint = Map.IsLandTileAtPoint

---@return boolean
function Map:IsAboveGroundAtPoint(x, y, z, allow_water)
    return self:IsLandTileAtPoint(x, y, z) or allow_water == true and self:IsOceanTileAtPoint(x, y, z)
end

---@return boolean passable True on land and on the strip that overhangs a shore.
function Map:IsPassableAtPoint(x, y, z, allow_water)
    return self:IsVisualGroundAtPoint(x, y, z) or not not allow_water and self:IsOceanTileAtPoint(x, y, z)
end

---@return boolean
function Map:IsPassableAtPointWithPlatformRadiusBias(x, y, z, allow_water, _, _, ignore_land_overhang)
    if ignore_land_overhang then
        return self:IsAboveGroundAtPoint(x, y, z, not not allow_water)
    end
    return self:IsPassableAtPoint(x, y, z, allow_water)
end

---@return boolean
function Map:IsOceanAtPoint(x, y, z)
    return self:IsOceanTileAtPoint(x, y, z) and not self:IsVisualGroundAtPoint(x, y, z)
end

---@return boolean
function Map:IsFarmableSoilAtPoint(x, y, z)
    return self:GetTileAtPoint(x, y, z) == WORLD_TILES.FARMING_SOIL
end

---@return boolean
function Map:IsInMapBounds(x, y, z)
    return self:GetTileCenterPoint(x, y, z) ~= nil
end

local function holds_all_round(map, test, x, z, radius)
    local steps = math.max(1, math.ceil(2 * radius / TILE_SCALE))
    for across = 0, steps do
        for down = 0, steps do
            if not test(map, x + radius * (2 * across / steps - 1), 0, z + radius * (2 * down / steps - 1)) then
                return false
            end
        end
    end
    return true
end

-- Land overhangs its tiles by a unit.
---@return boolean
function Map:IsSurroundedByWater(x, _, z, radius)
    return holds_all_round(self, self.IsOceanTileAtPoint, x, z, radius + 1)
end

---@return boolean
function Map:IsSurroundedByLand(x, _, z, radius)
    return holds_all_round(self, self.IsLandTileAtPoint, x, z, radius + 1)
end

---@param accept fun(map: table, x: number, y: number, z: number): boolean
---@return Vector3?
function Map:FindRandomPointWithFilter(max_tries, accept)
    local width, height = self:GetSize()
    for _ = 1, max_tries do
        local x, z = (math.random() - 0.5) * width * TILE_SCALE, (math.random() - 0.5) * height * TILE_SCALE
        if not accept or accept(self, x, 0, z) then
            return Vector3(x, 0, z)
        end
    end
end

---@return Vector3?
function Map:FindRandomPointOnLand(max_tries)
    return self:FindRandomPointWithFilter(max_tries, self.IsLandTileAtPoint)
end

---@return Vector3?
function Map:FindRandomPointInOcean(max_tries)
    return self:FindRandomPointWithFilter(max_tries, self.IsOceanAtPoint)
end

local function never()
    return false
end

local function nothing() end

for name in
    ([[IsDockAtPoint IsInLunacyArea IsOceanIceAtPoint IsPointInAnyVault IsPointInSharkBoiArena IsPointInVaultRoom
    IsPointInWagPunkArena IsPointInWagPunkArenaAndBarrierIsUp IsTemporaryTileAtPoint IsWagPunkArenaBarrierUp
    NodeAtPointHasTag NodeAtTileHasTag]]):gmatch("%S+")
do
    Map[name] = never
end

for name in ("FindNodeAtPoint FindVisualNodeAtPoint GetNearestPlatformInDirection GetPlatformAtPoint"):gmatch("%S+") do
    Map[name] = nothing
end
