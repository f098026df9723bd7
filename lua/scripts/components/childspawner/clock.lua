-- ChildSpawner's two clocks: one lets children out, the other replaces those that are lost.
-- Either may be a world settings timer (see worldsettingsutil); otherwise a task looks at it every 5 to 10 s.
local upkeep = require("components/shared/upkeep")

local SHORTEST_PERIOD = 5
local DEFAULT_VARIANCE = 0.1
local WAKE_DELAY = 0.5

local clock = {}

local function vary(period, variance)
    return period + (2 * math.random() - 1) * variance
end

local function wants_spawn(self)
    return self.spawning and not self.queued_spawn and self.childreninside > 0
end

local function wants_regen(self)
    return self.regening and not (self:IsFull() and self:IsEmergencyFull())
end

---@return number
function clock:GetTimeToNextSpawn()
    return vary(self.spawnperiod, self.spawnvariance)
end

---@return number
function clock:GetTimeToNextRegen()
    return vary(self.regenperiod, self.regenvariance)
end

---@param period number
---@param variance? number a tenth of the period by default
function clock:SetSpawnPeriod(period, variance)
    self.spawnperiod, self.spawnvariance = period, variance or period * DEFAULT_VARIANCE
end

---@param period number
---@param variance? number a tenth of the period by default
function clock:SetRegenPeriod(period, variance)
    self.regenperiod, self.regenvariance = period, variance or period * DEFAULT_VARIANCE
    self.timetonextregen = self:GetTimeToNextRegen()
end

---@return boolean # whether a clock of the component's own has anything to count down to
function clock:ShouldUpdate()
    return (wants_spawn(self) and not self.spawntimerstart) or (wants_regen(self) and not self.regentimerstart)
end

local function on_tick(_, self, dt)
    self:OnUpdate(dt)
end

---Runs each clock that has work, and holds each that has none.
function clock:StartUpdate()
    upkeep.call(wants_spawn(self) and self.spawntimerstart or self.spawntimerstop, self.inst)
    upkeep.call(wants_regen(self) and self.regentimerstart or self.regentimerstop, self.inst)
    if not self:ShouldUpdate() then
        upkeep.cancel(self, "task")
    elseif not self.task then
        local period = SHORTEST_PERIOD * (1 + math.random())
        self.task = self.inst:DoPeriodicTask(period, on_tick, nil, self, period)
    end
end

clock.TryStopUpdate = clock.StartUpdate

function clock:StartSpawning()
    self.spawning, self.timetonextspawn = true, 0
    upkeep.call(self.spawntimerset, self.inst, 0)
    self:StartUpdate()
end

function clock:StopSpawning()
    self.spawning, self.queued_spawn = false, false
    self:StartUpdate()
end

function clock:StartRegen()
    if not self.regening then
        self.regening, self.timetonextregen = true, self:GetTimeToNextRegen()
    end
    self:StartUpdate()
end

function clock:StopRegen()
    self.regening = false
    self:StartUpdate()
end

function clock:DoRegen()
    if self.regening and not self:IsFull() then
        self:AddChildrenInside(1)
    end
    if self.regening and not self:IsEmergencyFull() then
        self:AddEmergencyChildrenInside(1)
    end
end

---Called by whichever clock drives spawning.
function clock:OnSpawnDue()
    if wants_spawn(self) then
        self[self:CanSpawnOffscreenOrAwake() and "SpawnChild" or "QueueSpawnChild"](self)
    end
end

---Puts a spawn off until the home wakes.
function clock:QueueSpawnChild()
    self.queued_spawn = true
    self:StartUpdate()
end

function clock:DoQueuedSpawn()
    if self.queued_spawn then
        self.queued_spawn = false
        self:OnSpawnDue()
        self:StartUpdate()
    end
end

function clock:OnEntityWake()
    if self.queued_spawn then
        self.inst:DoTaskInTime(WAKE_DELAY * math.random(), self._doqueuedspawn)
    end
end

---@param dt number
function clock:OnUpdate(dt)
    if wants_regen(self) and not self.regentimerstart then
        self.timetonextregen = self.timetonextregen - dt
        if self.timetonextregen < 0 then
            self.timetonextregen = self:GetTimeToNextRegen()
            self:DoRegen()
        end
    end
    if wants_spawn(self) and not self.spawntimerstart then
        self.timetonextspawn = self.timetonextspawn - dt
        if self.timetonextspawn < 0 then
            self.timetonextspawn = self:GetTimeToNextSpawn()
            self:OnSpawnDue()
        end
    end
    self:StartUpdate()
end

clock.LongUpdate = clock.OnUpdate

return clock
