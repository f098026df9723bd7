local sqrt, setmetatable = math.sqrt, setmetatable

---@class Vector3
---@field x number
---@field y number
---@field z number
---@overload fun(x?: number, y?: number, z?: number): Vector3
Vector3 = Class(function(self, x, y, z)
    self.x, self.y, self.z = x or 0, y or 0, z or 0
end)
Point = Vector3

local Vector = Vector3

-- Arithmetic is hot, so it skips the class's constructor.
local function new(x, y, z)
    return setmetatable({ x = x, y = y, z = z }, Vector)
end

function Vector.__add(a, b)
    return new(a.x + b.x, a.y + b.y, a.z + b.z)
end

function Vector.__sub(a, b)
    return new(a.x - b.x, a.y - b.y, a.z - b.z)
end

function Vector.__mul(a, factor)
    return new(a.x * factor, a.y * factor, a.z * factor)
end

function Vector.__div(a, divisor)
    return new(a.x / divisor, a.y / divisor, a.z / divisor)
end

function Vector.__unm(a)
    return new(-a.x, -a.y, -a.z)
end

function Vector.__eq(a, b)
    return a.x == b.x and a.y == b.y and a.z == b.z
end

function Vector.__tostring(a)
    return ("(%2.2f, %2.2f, %2.2f)"):format(a:Get())
end

---@return number x, number y, number z
function Vector:Get()
    return self.x, self.y, self.z
end

---@return true
function Vector:IsVector3()
    return true
end

---@param other Vector3
---@return number
function Vector:Dot(other)
    return self.x * other.x + self.y * other.y + self.z * other.z
end

---@param other Vector3
---@return Vector3
function Vector:Cross(other)
    local x, y, z = self:Get()
    return new(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x)
end

---@return number
function Vector:LengthSq()
    return self:Dot(self)
end

---@return number
function Vector:Length()
    return sqrt(self:Dot(self))
end

---@param other Vector3
---@return number
function Vector:DistSq(other)
    local dx, dy, dz = self.x - other.x, self.y - other.y, self.z - other.z
    return dx * dx + dy * dy + dz * dz
end

---@param other Vector3
---@return number
function Vector:Dist(other)
    return sqrt(self:DistSq(other))
end

---A unit vector (the zero vector stays zero) and the original length.
---@return Vector3, number
function Vector:GetNormalizedAndLength()
    local length = self:Length()
    return self / (length > 0 and length or 1), length
end

---@return Vector3
function Vector:GetNormalized()
    return self / self:Length()
end

---Scales this vector, in place, to unit length.
---@return Vector3 self
function Vector:Normalize()
    self.x, self.y, self.z = self:GetNormalizedAndLength():Get()
    return self
end

---Accepts a Vector3, an array of three numbers, or three numbers.
---@return Vector3?
function ToVector3(value, y, z)
    if type(value) == "table" then
        return value.IsVector3 and value or Vector(tonumber(value[1]), tonumber(value[2]), tonumber(value[3]))
    end
    return value and Vector(tonumber(value), tonumber(y), tonumber(z)) or nil
end

---The ground offset along a heading.
---@param theta number Radians.
---@param radius? number
---@return Vector3
function Vector3FromTheta(theta, radius)
    radius = radius or 1
    return new(radius * math.cos(theta), 0, -radius * math.sin(theta))
end
