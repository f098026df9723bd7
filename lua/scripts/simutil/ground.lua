-- Searches for a place to stand or to swim.
local DEFAULT_ATTEMPTS, DEFAULT_RANGE = 8, 8

---Tries offsets round a circle, fanning out to either side of a first angle.
---@param start_angle number In radians.
---@param accept fun(offset: Vector3): boolean
---@return Vector3? offset
---@return number? angle
---@return boolean? deflected Whether the first angle was refused.
function FindValidPositionByFan(start_angle, radius, attempts, accept)
    attempts = attempts or DEFAULT_ATTEMPTS
    for attempt = 0, attempts - 1 do
        local steps = math.ceil(attempt / 2) * (attempt % 2 == 1 and -1 or 1)
        local angle = start_angle + steps * TWOPI / attempts
        angle = angle > TWOPI and angle - TWOPI or angle
        local offset = Vector3(radius * math.cos(angle), 0, -radius * math.sin(angle))
        if accept(offset) then
            return offset, angle, attempt > 0
        end
    end
end

local function find_offset(origin, angle, radius, attempts, is_suitable, abilities, accept)
    return FindValidPositionByFan(angle, radius, attempts, function(offset)
        local x, y, z = origin.x + offset.x, origin.y, origin.z + offset.z
        return is_suitable(x, y, z)
            and (not abilities or TheWorld.Pathfinder:IsClear(origin.x, y, origin.z, x, y, z, abilities))
            and (not accept or accept(Vector3(x, y, z)))
    end)
end

---@param check_los? boolean Whether there must be a clear line to it.
---@param ignore_walls? boolean True by default.
---@param accept? fun(point: Vector3): boolean
function FindWalkableOffset(origin, angle, radius, attempts, check_los, ignore_walls, accept, allow_water)
    local abilities = check_los
        and { ignorewalls = ignore_walls ~= false, ignorecreep = true, allowocean = allow_water }
    return find_offset(origin, angle, radius, attempts, function(x, y, z)
        return TheWorld.Map:IsAboveGroundAtPoint(x, y, z, not not allow_water)
    end, abilities, accept)
end

function FindSwimmableOffset(origin, angle, radius, attempts, check_los, ignore_walls, accept)
    local abilities = check_los
        and { ignorewalls = ignore_walls ~= false, ignorecreep = true, allowocean = true, ignoreLand = true }
    return find_offset(origin, angle, radius, attempts, function(x, y, z)
        return TheWorld.Map:IsOceanAtPoint(x, y, z)
    end, abilities, accept)
end

---@return Vector3?
function FindNearbyLand(position, range)
    local offset = FindWalkableOffset(position, math.random() * TWOPI, range or DEFAULT_RANGE)
    return offset and position + offset
end

---@return Vector3?
function FindNearbyOcean(position, range)
    local offset = FindSwimmableOffset(position, math.random() * TWOPI, range or DEFAULT_RANGE)
    return offset and position + offset
end
