require("util/tables")
require("util/merging")
require("util/chance")
require("util/paths")

---The squared ground distance between two points, or between (x1, z1) and (x2, z2).
---@return number
function distsq(a, b, x2, z2)
    if x2 then
        return (a - x2) * (a - x2) + (b - z2) * (b - z2)
    end
    local dx, dy, dz = a.x - b.x, a.y - b.y, a.z - b.z
    return dx * dx + dy * dy + dz * dz
end

---@return boolean
function isnan(number)
    return number ~= number
end

---@return boolean
function isinf(number)
    return number == math.huge or number == -math.huge
end

---@return boolean
function isbadnumber(number)
    return isnan(number) or isinf(number)
end

---Calls a function with the other arguments, or returns any other value as it is.
function FunctionOrValue(value, ...)
    if type(value) == "function" then
        return value(...)
    end
    return value
end

---@param flag integer A power of two.
---@return boolean
function checkbit(flags, flag)
    return flags % (2 * flag) >= flag
end

---@return integer
function setbit(flags, flag)
    return checkbit(flags, flag) and flags or flags + flag
end

---@return integer
function clearbit(flags, flag)
    return checkbit(flags, flag) and flags - flag or flags
end

---@return number r, number g, number b From 0 to 255.
function HexToRGB(hex)
    local r, g, b = hex:match("(%x%x)(%x%x)(%x%x)")
    return tonumber(r, 16), tonumber(g, 16), tonumber(b, 16)
end

---@return number r, number g, number b From 0 to 1.
function RGBToPercentColor(r, g, b)
    return r / 255, g / 255, b / 255
end

---@return number r, number g, number b From 0 to 1.
function HexToPercentColor(hex)
    return RGBToPercentColor(HexToRGB(hex))
end

---Runs a function in an environment, in protected mode.
---@return boolean succeeded, any ...
function RunInEnvironment(fn, environment)
    return xpcall(setfenv(fn, environment), debug.traceback)
end

RunInEnvironmentSafe = RunInEnvironment

---Runs source text with no globals.
---@param source string
---@return boolean? succeeded, any ...
function RunInSandbox(source)
    local chunk, problem = loadstring(source)
    if not chunk then
        return nil, problem
    end
    return RunInEnvironment(chunk, {})
end

RunInSandboxSafe = RunInSandbox

---The entity of a list that is nearest to a target.
---@return EntityScript?
function GetClosest(target, entities)
    local closest, least = nil, math.huge
    for _, entity in orderedPairs(entities) do
        local distance = target:GetDistanceSqToInst(entity)
        if distance < least then
            closest, least = entity, distance
        end
    end
    return closest
end

---@param where Vector3|EntityScript
---@return EntityScript?
function SpawnAt(prefab, where, scale, offset)
    local inst = type(prefab) == "string" and SpawnPrefab(prefab) or prefab
    if type(inst) ~= "table" or not where then
        return nil
    end
    local point = where.GUID and where:GetPosition() or ToVector3(where)
    inst.Transform:SetPosition((point + (ToVector3(offset) or Vector3())):Get())
    if scale then
        inst.Transform:SetScale(ToVector3(scale):Get())
    end
    return inst
end

---A point that would move with the boat under it. The built-in world has no boats, so it stays put.
---@class DynamicPosition
---@field local_pt? Vector3
DynamicPosition = Class(function(self, point)
    self.local_pt = point
end)

---@return Vector3?
function DynamicPosition:GetPosition()
    return self.local_pt
end

function DynamicPosition.__eq(a, b)
    return a.local_pt.x == b.local_pt.x and a.local_pt.z == b.local_pt.z
end

function DynamicPosition:__tostring()
    return self.local_pt and ("%2.2f, %2.2f on nil"):format(self.local_pt.x, self.local_pt.z) or "nil"
end
