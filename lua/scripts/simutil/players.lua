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

---@return EntityScript? player
---@return number? distance_sq
function FindClosestPlayerInRangeSq(x, y, z, range_sq, isalive)
    return closest(x, y, z, range_sq, isalive)
end

function FindClosestPlayerInRange(x, y, z, range, isalive)
    return FindClosestPlayerInRangeSq(x, y, z, range * range, isalive)
end

function FindClosestPlayer(x, y, z, isalive)
    return FindClosestPlayerInRangeSq(x, y, z, math.huge, isalive)
end

function FindClosestPlayerToInst(inst, range, isalive)
    local x, y, z = inst.Transform:GetWorldPosition()
    return FindClosestPlayerInRange(x, y, z, range, isalive)
end

function FindClosestPlayerOnLandInRangeSq(x, y, z, range_sq, isalive)
    return closest(x, y, z, range_sq, isalive, true)
end

function FindClosestPlayerToInstOnLand(inst, range, isalive)
    local x, y, z = inst.Transform:GetWorldPosition()
    return FindClosestPlayerOnLandInRangeSq(x, y, z, range * range, isalive)
end

---@return EntityScript[]
function FindPlayersInRangeSq(x, y, z, range_sq, isalive)
    local players = {}
    for _, player in ipairs(AllPlayers) do
        if distance_sq(player, x, y, z, isalive) < range_sq then
            players[#players + 1] = player
        end
    end
    return players
end

function FindPlayersInRange(x, y, z, range, isalive)
    return FindPlayersInRangeSq(x, y, z, range * range, isalive)
end

---@return EntityScript[] players Nearest first.
function FindPlayersInRangeSqSortedByDistance(x, y, z, range_sq, isalive)
    local players = FindPlayersInRangeSq(x, y, z, range_sq, isalive)
    table.sort(players, function(a, b)
        return a:GetDistanceSqToPoint(x, y, z) < b:GetDistanceSqToPoint(x, y, z)
    end)
    return players
end

function FindPlayersInRangeSortedByDistance(x, y, z, range, isalive)
    return FindPlayersInRangeSqSortedByDistance(x, y, z, range * range, isalive)
end

---@return boolean
function IsAnyPlayerInRangeSq(x, y, z, range_sq, isalive)
    return closest(x, y, z, range_sq, isalive) ~= nil
end

function IsAnyPlayerInRange(x, y, z, range, isalive)
    return IsAnyPlayerInRangeSq(x, y, z, range * range, isalive)
end

---@return boolean
function IsAnyOtherPlayerNearInst(inst, range_sq, isalive)
    local x, y, z = inst.Transform:GetWorldPosition()
    local players = FindPlayersInRangeSq(x, y, z, range_sq, isalive)
    RemoveByValue(players, inst)
    return players[1] ~= nil
end
