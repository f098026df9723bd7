-- Searches for players. `isalive` is true for the living, false for the dead and ghosts, and nil for both.

local function distance_sq(player, x, y, z, isalive)
    local counts = (isalive == nil or isalive ~= IsEntityDeadOrGhost(player)) and player.entity:IsVisible()
    return counts and player:GetDistanceSqToPoint(x, y, z) or math.huge
end

local function closest(x, y, z, range_sq, isalive, on_land)
    local nearest
    for _, player in ipairs(AllPlayers) do
        local distance = distance_sq(player, x, y, z, isalive)
        if distance < range_sq and (not on_land or player:IsOnValidGround()) then
            nearest, range_sq = player, distance
        end
    end
    return nearest, nearest and range_sq
end

local function closest_on_land(x, y, z, range_sq, isalive)
    return closest(x, y, z, range_sq, isalive, true)
end

local function all(x, y, z, range_sq, isalive)
    local players = {}
    for _, player in ipairs(AllPlayers) do
        players[#players + 1] = distance_sq(player, x, y, z, isalive) < range_sq and player or nil
    end
    return players
end

local function nearest_first(x, y, z, ...)
    local players = all(x, y, z, ...)
    table.sort(players, function(a, b)
        return distance_sq(a, x, y, z) < distance_sq(b, x, y, z)
    end)
    return players
end

local function any(...)
    return closest(...) ~= nil
end

---A search that takes a squared range, made to take a plain one.
local function by_range(search)
    return function(x, y, z, range, isalive)
        return search(x, y, z, range * range, isalive)
    end
end

---A search from a point, made to start from an entity.
local function from_entity(search)
    return function(inst, ...)
        local x, y, z = inst.Transform:GetWorldPosition()
        return search(x, y, z, ...)
    end
end

-- These give the player and the squared distance.
FindClosestPlayerInRangeSq, FindClosestPlayerInRange = closest, by_range(closest)
FindClosestPlayerOnLandInRangeSq = closest_on_land
FindClosestPlayerToInst = from_entity(by_range(closest))
FindClosestPlayerToInstOnLand = from_entity(by_range(closest_on_land))

function FindClosestPlayer(x, y, z, isalive)
    return closest(x, y, z, math.huge, isalive)
end

FindPlayersInRangeSq, FindPlayersInRange = all, by_range(all)
FindPlayersInRangeSqSortedByDistance, FindPlayersInRangeSortedByDistance = nearest_first, by_range(nearest_first)
IsAnyPlayerInRangeSq, IsAnyPlayerInRange = any, by_range(any)

---@return boolean
function IsAnyOtherPlayerNearInst(inst, range_sq, isalive)
    local players = from_entity(all)(inst, range_sq, isalive)
    RemoveByValue(players, inst)
    return players[1] ~= nil
end
