-- Where things may be planted, built and deployed.
local NO_OBSTACLE = { "NOBLOCK", "player", "FX", "INLIMBO", "DECOR", "walkableplatform", "isdead" }
local HOLES, TARGET_BLOCKERS = { "groundhole" }, { "groundtargetblocker", "groundhole" }
local BARREN = require("util/enum").set("ROCKY ROAD UNDERROCK ARCHIVE")
local WALL_SPACING = 1

-- Searches must reach as far as the widest thing that anyone has registered.
local widest_spacing, widest_blocker = 0, 0

function Map:RegisterDeployExtraSpacing(spacing)
    widest_spacing = math.max(widest_spacing, spacing)
end

Map.RegisterDeploySmartRadius = Map.RegisterDeployExtraSpacing
Map.RegisterTerraformExtraSpacing = Map.RegisterDeployExtraSpacing

function Map:RegisterGroundTargetBlocker(radius)
    widest_blocker = math.max(widest_blocker, radius)
end

local function is_near_any(tags, point, range)
    local reach = range + math.max(widest_blocker, MAX_PHYSICS_RADIUS)
    for _, other in ipairs(TheSim:FindEntities(point.x, 0, point.z, reach, nil, nil, tags)) do
        local radius = range + (other.ground_target_blocker_radius or other:GetPhysicsRadius(0))
        if other:GetDistanceSqToPoint(point.x, 0, point.z) < radius * radius then
            return true
        end
    end
    return false
end

---@param point Vector3
---@param range? number
---@return boolean
function Map:IsPointNearHole(point, range)
    return is_near_any(HOLES, point, range or 0.5)
end

---@param point Vector3
---@param range? number
---@return boolean
function Map:IsGroundTargetBlocked(point, range)
    return is_near_any(TARGET_BLOCKERS, point, range or 0.5)
end

---@param point Vector3
---@param inst? EntityScript The thing being placed, which is no obstacle to itself.
---@param spacing number
---@return boolean
function Map:IsDeployPointClear(point, inst, spacing, spacing_sq_fn, is_near_fn, _, ignored_tags)
    local reach = spacing + widest_spacing
    for _, other in ipairs(TheSim:FindEntities(point.x, 0, point.z, reach, nil, ignored_tags or NO_OBSTACLE)) do
        if other ~= inst and other.entity:IsVisible() and not other.components.placer and not other.parent then
            local least = other.deploy_smart_radius and other.deploy_smart_radius + spacing / 2
                or math.max(spacing, other.deploy_extra_spacing or 0)
            local least_sq = spacing_sq_fn and spacing_sq_fn(other) or least * least
            if is_near_fn then
                if is_near_fn(other, point, least_sq) then
                    return false
                end
            elseif other:GetDistanceSqToPoint(point.x, 0, point.z) < least_sq then
                return false
            end
        end
    end
    return true
end

local function spacing_of(inst)
    local deployable = inst and inst.components.deployable
    return DEPLOYSPACING_RADIUS[deployable and deployable.spacing or DEPLOYSPACING.DEFAULT]
end

---@return boolean
function Map:CanPlantAtPoint(x, y, z)
    local tile = self:GetTileAtPoint(x, y, z)
    return TileGroupManager:IsLandTile(tile) and not BARREN[INVERTED_WORLD_TILES[tile]] and not GROUND_FLOORING[tile]
end

---@return boolean
function Map:CanPlaceTurfAtPoint(x, y, z)
    return self:GetTileAtPoint(x, y, z) == WORLD_TILES.DIRT
end

---@return boolean
function Map:CanDeployAtPoint(point, inst, mouseover)
    return (not mouseover or mouseover:HasTag("player"))
        and self:IsPassableAtPointWithPlatformRadiusBias(point.x, 0, point.z, false, false, 0, true)
        and self:IsDeployPointClear(point, inst, spacing_of(inst))
end

---@return boolean
function Map:CanDeployPlantAtPoint(point, inst)
    return self:CanPlantAtPoint(point:Get()) and self:IsDeployPointClear(point, inst, spacing_of(inst))
end

---@return boolean
function Map:CanDeployWallAtPoint(point, inst)
    local centre = Vector3(math.floor(point.x) + 0.5, 0, math.floor(point.z) + 0.5)
    return self:IsPassableAtPoint(centre:Get()) and self:IsDeployPointClear(centre, inst, WALL_SPACING)
end

---@return boolean
function Map:CanDeployRecipeAtPoint(point, recipe, rotation)
    local on_ground = recipe.build_mode == BUILDMODE.WATER and self.IsOceanAtPoint or self.IsPassableAtPoint
    return on_ground(self, point:Get())
        and (not recipe.testfn or recipe.testfn(point, rotation))
        and self:IsDeployPointClear(
            point,
            nil,
            recipe.min_spacing or DEPLOYSPACING_RADIUS[DEPLOYSPACING.PLACER_DEFAULT]
        )
end
