-- Where a spawner's minions stand: numbered plots on a spiral, with a fifth more plots than minions.
local Plots = {}

local SPARE = 1.2
local MOST_TRIED = 100
-- The spiral reaches `distancemodifier` at this plot, and has turned by TWIST radians at the first.
local OUTER_PLOT, TWIST = 32, 4
local NEIGHBOURS = { "eyeplant" }

---@param count number
---@return integer[] # 1 to `count`
local function numbers(count)
    local list = {}
    for number = 1, count do
        list[number] = number
    end
    return list
end

---Marks every plot that `maxminions` allows as free.
function Plots:_FreeAllPlots()
    self.freepositions = numbers(self.minionpositions and #self.minionpositions or self.maxminions * SPARE)
end

---@param number integer
function Plots:RemovePosition(number)
    table.removearrayvalue(self.freepositions, number)
end

---@param number integer
---@param list integer[]? the free plots by default
function Plots:AddPosition(number, list)
    list = list or self.freepositions
    if not table.contains(list, number) then
        table.insert(list, number)
        table.sort(list)
    end
end

---@param tile integer
---@return true?
function Plots:CheckTileCompatibility(tile)
    return self.validtiletypes[tile]
end

local function is_fertile(self, spot)
    return TheWorld.Map:IsAboveGroundAtPoint(spot:Get())
        and self:CheckTileCompatibility(TheWorld.Map:GetTileAtPoint(spot:Get()))
end

---Lowers `maxminions` if there are too few plots.
---@return Vector3[]? # nil if there are none
function Plots:MakeSpawnLocations()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    local spots = {}
    for step = 1, MOST_TRIED do
        local angle, radius = TWIST * math.sqrt(step), self.distancemodifier * math.sqrt(step / OUTER_PLOT)
        local spot = Vector3(x + radius * math.sin(angle), 0, z + radius * math.cos(angle))
        if is_fertile(self, spot) and not TheSim:FindEntities(spot.x, 0, spot.z, 1, NEIGHBOURS)[1] then
            table.insert(spots, spot)
        end
        if #spots >= self.maxminions * SPARE then
            break
        end
    end
    self.maxminions, self.freepositions = math.min(self.maxminions, #spots), numbers(#spots)
    for minion in pairs(self.minions) do
        self:RemovePosition(minion.minionnumber)
    end
    return spots[1] and spots or nil
end

---@param number integer
---@return Vector3?
function Plots:GetSpawnLocation(number)
    local spot = self.minionpositions and self.minionpositions[number]
    return spot and is_fertile(self, spot) and spot or nil
end

return Plots
