---@return number
function math.clamp(value, low, high)
    return value <= low and low or value >= high and high or value
end

Clamp = math.clamp

---@return number
function math.diff(a, b)
    return math.abs(a - b)
end

---@return number[]
function math.range(first, last, step)
    local values = {}
    for value = first, last, step or 1 do
        values[#values + 1] = value
    end
    return values
end

---@return number
function Lerp(from, to, fraction)
    return from + (to - from) * fraction
end

---Maps a value from one range to another, without clamping.
---@return number
function Remap(value, from_low, from_high, to_low, to_high)
    return Lerp(to_low, to_high, (value - from_low) / (from_high - from_low))
end

---Rounds to a number of decimal places; a half goes up.
---@return number
function RoundBiasedUp(value, places)
    local scale = 10 ^ (places or 0)
    return math.floor(value * scale + 0.5) / scale
end

---Rounds to a number of decimal places; a half goes down.
---@return number
function RoundBiasedDown(value, places)
    local scale = 10 ^ (places or 0)
    return math.ceil(value * scale - 0.5) / scale
end

---@return number
function RoundToNearest(value, multiple)
    return RoundBiasedUp(value / multiple) * multiple
end

---@return boolean
function IsNumberEven(value)
    return value % 2 == 0
end

---@return number
function DistXYSq(a, b)
    return distsq(a.x, a.y, b.x, b.y)
end

---@return number
function DistXZSq(a, b)
    return distsq(a.x, a.z, b.x, b.z)
end

---A sine wave over the world's time, or over an entity's age.
---@return number
function GetSineVal(frequency, absolute, inst)
    local value = math.sin(math.pi * (inst and inst:GetTimeAlive() or GetTime()) * (frequency or 1))
    return absolute and math.abs(value) or value
end

local function reduce(angle, half_turn)
    local excess = math.abs(angle) - half_turn
    if excess <= 0 then
        return angle
    end
    local whole_turns = math.ceil(excess / (2 * half_turn)) * 2 * half_turn
    return angle > 0 and angle - whole_turns or angle + whole_turns
end

---@return number degrees From -180 to 180.
function ReduceAngle(degrees)
    return reduce(degrees, 180)
end

---@return number radians From -pi to pi.
function ReduceAngleRad(radians)
    return reduce(radians, math.pi)
end

---@return number degrees From 0 to 180.
function DiffAngle(a, b)
    return math.abs(ReduceAngle(b - a))
end

---@return number radians From 0 to pi.
function DiffAngleRad(a, b)
    return math.abs(ReduceAngleRad(b - a))
end
