-- Ground vectors passed as loose (x, z) pairs of numbers.

function VecUtil_Add(ax, az, bx, bz)
    return ax + bx, az + bz
end

function VecUtil_Sub(ax, az, bx, bz)
    return ax - bx, az - bz
end

function VecUtil_Scale(x, z, factor)
    return x * factor, z * factor
end

function VecUtil_Dot(ax, az, bx, bz)
    return ax * bx + az * bz
end

function VecUtil_LengthSq(x, z)
    return x * x + z * z
end

function VecUtil_Length(x, z)
    return math.sqrt(x * x + z * z)
end

function VecUtil_DistSq(ax, az, bx, bz)
    return VecUtil_LengthSq(ax - bx, az - bz)
end

function VecUtil_Dist(ax, az, bx, bz)
    return VecUtil_Length(ax - bx, az - bz)
end

function VecUtil_Lerp(ax, az, bx, bz, fraction)
    return Lerp(ax, bx, fraction), Lerp(az, bz, fraction)
end

function VecUtil_NormalAndLength(x, z)
    local length = VecUtil_Length(x, z)
    return x / length, z / length, length
end

function VecUtil_Normalize(x, z)
    return VecUtil_Scale(x, z, 1 / VecUtil_Length(x, z))
end

function VecUtil_NormalizeNoNaN(x, z)
    if x == 0 and z == 0 then
        return 0, 0
    end
    return VecUtil_Normalize(x, z)
end

---@return number radians From 0 to 2 pi, from the x axis towards the z axis.
function VecUtil_GetAngleInRads(x, z)
    return math.atan2(z, x) % (2 * math.pi)
end

---@return number degrees From 0 to 360.
function VecUtil_GetAngleInDegrees(x, z)
    return math.deg(VecUtil_GetAngleInRads(x, z))
end

function VecUtil_RotateDir(x, z, radians)
    local cosine, sine = math.cos(radians), math.sin(radians)
    return x * cosine - z * sine, x * sine + z * cosine
end

function VecUtil_RotateAroundPoint(pivot_x, pivot_z, x, z, radians)
    return VecUtil_Add(pivot_x, pivot_z, VecUtil_RotateDir(x - pivot_x, z - pivot_z, radians))
end

---@return number x, number z The unit direction that lies a fraction of the way round from one to another.
function VecUtil_Slerp(ax, az, bx, bz, fraction)
    local from = math.atan2(az, ax)
    local angle = from + ReduceAngleRad(math.atan2(bz, bx) - from) * fraction
    return math.cos(angle), math.sin(angle)
end
