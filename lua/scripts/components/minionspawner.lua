-- Grows minions one at a time on the plots around its entity, and replaces those that are lost.
local order = require("util/order")
local upkeep = require("components/shared/upkeep")

local FALLOW_TIME = 3
-- stylua: ignore
local SOILS = {
    "DIRT", "SAVANNA", "GRASS", "FOREST", "MARSH", "DECIDUOUS", "CAVE", "FUNGUS", "FUNGUSRED", "FUNGUSGREEN",
    "SINKHOLE", "MUD",
}
local LISTENERS = {
    attacked = "_onminionattacked",
    onattackother = "_onminionattack",
    death = "_onminiondeath",
    onremove = "_onminionremoved",
}

---@class MinionSpawner
local MinionSpawner = Class(function(self, inst)
    self.inst, self.miniontype, self.maxminions, self.distancemodifier = inst, "eyeplant", 27, 11
    self.minions, self.numminions, self.minionspawntime = {}, 0, { min = 5, max = 10 }
    self.shouldspawn, self.spawninprogress, self.nextspawninfo, self.validtiletypes = true, false, {}, {}
    for _, name in ipairs(SOILS) do
        self.validtiletypes[WORLD_TILES[name]] = true
    end
    self:_FreeAllPlots()
    function self._onminionattacked()
        upkeep.call(self.onminionattacked, inst)
    end
    function self._onminionattack()
        upkeep.call(self.onminionattack, inst)
    end
    function self._onminionremoved(minion)
        self:OnLostMinion(minion)
    end
    function self._onminiondeath(minion)
        self._onminionattacked()
        self:OnLostMinion(minion)
    end
    inst:DoTaskInTime(1, function()
        self:StartNextSpawn()
    end)
end)

for name, method in pairs(require("components/minionspawner/plots")) do
    MinionSpawner[name] = method
end

local function enrol(self, minion, joining)
    local inst = self.inst
    self.minions[minion], self.numminions = joining and minion or nil, self.numminions + (joining and 1 or -1)
    for event, field in pairs(LISTENERS) do
        inst[joining and "ListenForEvent" or "RemoveEventCallback"](inst, event, self[field], minion)
    end
    inst:PushEvent("minionchange")
end

---@return boolean
function MinionSpawner:MaxedMinions()
    return self.numminions >= self.maxminions
end

---@param minion EntityScript
function MinionSpawner:TakeOwnership(minion)
    if not self.minions[minion] then
        minion.minionlord, minion.minionnumber = self.inst, minion.minionnumber or self.freepositions[1]
        self:RemovePosition(minion.minionnumber)
        enrol(self, minion, true)
    end
end

---@param minion EntityScript
function MinionSpawner:OnLostMinion(minion)
    if not self.minions[minion] then
        return
    elseif minion.minionnumber then
        self.inst:DoTaskInTime(FALLOW_TIME, function()
            self:AddPosition(minion.minionnumber)
        end)
    end
    enrol(self, minion, false)
    upkeep.call(self.onlostminionfn, self.inst, minion)
    self:StartNextSpawn()
end

---@return EntityScript?
function MinionSpawner:MakeMinion()
    return self.miniontype and not self:MaxedMinions() and SpawnPrefab(self.miniontype) or nil
end

local function stop_waiting(self)
    upkeep.cancel(self, "task")
    self.spawninprogress = false
end

function MinionSpawner:SpawnNewMinion()
    stop_waiting(self)
    self.minionpositions = self.minionpositions or self:MakeSpawnLocations()
    local number = self.shouldspawn and self.freepositions[math.random(math.max(1, #self.freepositions))]
    local spot = number and self:GetSpawnLocation(number)
    local minion = spot and self:MakeMinion()
    if minion then
        minion.minionnumber = number
        minion.Transform:SetPosition(spot:Get())
        self:TakeOwnership(minion)
        if minion.sg and minion.sg:HasState("spawn") then
            minion.sg:GoToState("spawn")
        end
        upkeep.call(self.onspawnminionfn, self.inst, minion)
    end
    self:StartNextSpawn()
end

---@return number
function MinionSpawner:GetNextSpawnTime()
    return GetRandomMinMax(self.minionspawntime.min, self.minionspawntime.max)
end

---@param seconds number
---@return number seconds
function MinionSpawner:SetSpawnInfo(seconds)
    self.nextspawninfo = { start = GetTime(), time = seconds }
    return seconds
end

---@param seconds number until the next minion
function MinionSpawner:ResumeSpawn(seconds)
    stop_waiting(self)
    self.spawninprogress = true
    self.task = self.inst:DoTaskInTime(self:SetSpawnInfo(seconds), function()
        self:SpawnNewMinion()
    end)
end

function MinionSpawner:StartNextSpawn()
    if self.shouldspawn and not (self.spawninprogress or self:MaxedMinions()) then
        self:ResumeSpawn(self:GetNextSpawnTime())
    end
end

local function wither(minion)
    if minion.components.health then
        minion.components.health:Kill()
    else
        minion:Remove()
    end
end

---They die over the next second.
function MinionSpawner:KillAllMinions()
    stop_waiting(self)
    for _, minion in ipairs(order.keys(self.minions)) do
        minion:DoTaskInTime(math.random(), wither)
    end
end

local function seconds_left(self)
    local wait = self.nextspawninfo
    return self.spawninprogress and math.max(0, wait.start + wait.time - GetTime()) or nil
end

---@param dt number
function MinionSpawner:LongUpdate(dt)
    while self.spawninprogress and seconds_left(self) <= dt do
        dt = dt - seconds_left(self)
        self:SpawnNewMinion()
    end
    if self.spawninprogress then
        self:ResumeSpawn(seconds_left(self) - dt)
    end
end

function MinionSpawner:OnSave()
    local data, guids = { maxminions = self.maxminions, minions = {}, timeuntilspawn = seconds_left(self) }, {}
    data.spawninprogress, data.minionpositions = self.spawninprogress or nil, self.minionpositions and {}
    for place, minion in ipairs(order.keys(self.minions)) do
        data.minions[place], guids[place] = { GUID = minion.GUID, NUMBER = minion.minionnumber }, minion.GUID
    end
    for number, spot in ipairs(self.minionpositions or {}) do
        data.minionpositions[number] = { x = spot.x, z = spot.z }
    end
    return data, guids
end

function MinionSpawner:OnLoad(data)
    self.maxminions, self.minionpositions = data.maxminions or self.maxminions, data.minionpositions and {}
    for number, spot in ipairs(data.minionpositions or {}) do
        self.minionpositions[number] = Vector3(spot.x, 0, spot.z)
    end
    self:_FreeAllPlots()
    if data.spawninprogress then
        self:ResumeSpawn(data.timeuntilspawn)
    end
end

function MinionSpawner:LoadPostPass(loaded, data)
    for _, saved in ipairs(data.minions or {}) do
        local minion = loaded[saved.GUID] and loaded[saved.GUID].entity
        if minion then
            minion.minionnumber = saved.NUMBER
            self:TakeOwnership(minion)
        end
    end
end

---@return string
function MinionSpawner:GetDebugString()
    return ("%d of %d minions, next in %s"):format(self.numminions, self.maxminions, seconds_left(self) or "never")
end

return MinionSpawner
