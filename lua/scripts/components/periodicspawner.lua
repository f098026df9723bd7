-- Leaves something behind at random intervals (manure, seeds), unless there is too much of it about already.
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local HIDDEN_TAGS = { "INLIMBO" }
local RETRY_SHARE = 0.25

---@class PeriodicSpawner
local PeriodicSpawner = Class(function(self, inst)
    self.inst = inst
    self.basetime, self.randtime, self.spawnoffscreen = 40, 60, false
end)

setters(PeriodicSpawner, {
    SetPrefab = "prefab",
    SetMinimumSpacing = "spacing",
    SetOnlySpawnOffscreen = "spawnoffscreen",
    SetIgnoreFlotsamGenerator = "ignoreflotsamgenerator",
    SetOnSpawnFn = "onspawn",
    SetSpawnTestFn = "spawntest",
    SetGetSpawnPointFn = "getspawnpointfn",
})

---@param basetime number
---@param variance number added at random
---@param no_reset? boolean leave a running countdown alone
function PeriodicSpawner:SetRandomTimes(basetime, variance, no_reset)
    self.basetime, self.randtime = basetime, variance
    if self.task and not no_reset then
        self:Start()
    end
end

---@param range number
---@param density integer the most that may lie within `range`
function PeriodicSpawner:SetDensityInRange(range, density)
    self.range, self.density = range, density
end

local function interval(self)
    return self.basetime + self.randtime * math.random()
end

local function on_due(_, self)
    self:DoSpawn()
end

---@param timeoverride? number
function PeriodicSpawner:Start(timeoverride)
    self:Stop()
    local wait = timeoverride or interval(self)
    self.target_time = GetTime() + wait
    self.task = self.inst:DoTaskInTime(wait, on_due, self)
end

---Starts unless it is started.
---@param timeoverride? number
function PeriodicSpawner:SafeStart(timeoverride)
    if not self.target_time then
        self:Start(timeoverride)
    end
end

function PeriodicSpawner:Stop()
    self.target_time = nil
    upkeep.cancel(self, "task")
end

local function count_near(spot, range, prefab)
    local count = 0
    for _, other in ipairs(TheSim:FindEntities(spot.x, spot.y, spot.z, range, nil, HIDDEN_TAGS)) do
        count = count + (other.prefab == prefab and 1 or 0)
    end
    return count
end

local function is_crowded(self, spot, prefab)
    return (self.spacing and count_near(spot, self.spacing, prefab) > 0)
        or (self.range and self.density and count_near(spot, self.range, prefab) >= self.density)
end

---@param prefab? string|function
---@return boolean # whether it spawned
function PeriodicSpawner:TrySpawn(prefab)
    local inst = self.inst
    prefab = FunctionOrValue(prefab or self.prefab, inst)
    local allowed = prefab and inst:IsValid() and (not self.spawnoffscreen or inst:IsAsleep())
    if not allowed or (self.spawntest and not self.spawntest(inst)) then
        return false
    end
    local spot = (self.getspawnpointfn or inst.GetPosition)(inst)
    local spawned = spot and not is_crowded(self, spot, prefab) and SpawnPrefab(prefab)
    if not spawned then
        return false
    end
    spawned.Transform:SetPosition(spot:Get())
    upkeep.call(self.onspawn, inst, spawned)
    return true
end

function PeriodicSpawner:DoSpawn()
    -- Start first, so that a callback can stop it.
    self:Start()
    if not self:TrySpawn() and self.task then
        self:Start(interval(self) * RETRY_SHARE)
    end
end

---@param dt number
function PeriodicSpawner:LongUpdate(dt)
    local left = self.target_time and self.target_time - GetTime() - dt
    if left and left > 0 then
        self:Start(left)
    elseif left then
        self:DoSpawn()
    end
end

function PeriodicSpawner:OnSave()
    return self.target_time and { time = math.max(0, self.target_time - GetTime()) }
end

function PeriodicSpawner:OnLoad(data)
    if data.time then
        self:Start(data.time)
    end
end

PeriodicSpawner.OnRemoveFromEntity = PeriodicSpawner.Stop

---@return string
function PeriodicSpawner:GetDebugString()
    local due = self.target_time and ("in %.1f"):format(self.target_time - GetTime()) or "stopped"
    return tostring(self.prefab) .. " " .. due
end

return PeriodicSpawner
