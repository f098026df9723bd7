require("components/sleeper/tests")
local upkeep = require("components/shared/upkeep")

local function wake(inst)
    inst.components.sleeper:WakeUp()
end

local function wake_for_a_fight(inst, data)
    if data and data.target then
        inst.components.sleeper:StartTesting()
    end
end

local REACTIONS = { attacked = wake, firedamage = wake, onignite = wake, newcombattarget = wake_for_a_fight }

---Falls asleep and wakes by its two tests, which run every few seconds, and can be put to sleep.
---@class Sleeper
local Sleeper = Class(function(self, inst)
    self.inst = inst
    self.isasleep, self.hibernate, self.watchlight = false, false, false
    self.resistance, self.sleepiness, self.wearofftime, self.testperiod = 1, 0, 10, 4
    self.lasttransitiontime, self.lasttesttime = GetTime(), GetTime()
    inst:AddTag("sleeper")
    for event, react in pairs(REACTIONS) do
        inst:ListenForEvent(event, react)
    end
    self:SetDefaultTests()
end)

require("util/setters")(Sleeper, { SetResistance = "resistance" })

function Sleeper:OnRemoveFromEntity()
    self.inst:RemoveTag("sleeper")
    for event, react in pairs(REACTIONS) do
        self.inst:RemoveEventCallback(event, react)
    end
    self:StopTesting()
    upkeep.cancel(self, "wearofftask")
end

function Sleeper:SetDefaultTests()
    self:SetNocturnal(false)
end

---@param nocturnal boolean? True by default.
function Sleeper:SetNocturnal(nocturnal)
    self.nocturnal = nocturnal ~= false or nil
    self.sleeptestfn = self.nocturnal and NocturnalSleepTest or DefaultSleepTest
    self:SetWakeTest(self.nocturnal and NocturnalWakeTest or DefaultWakeTest)
end

---@param fn (fun(inst: EntityScript): boolean)?
function Sleeper:SetSleepTest(fn)
    self.sleeptestfn = fn
    self:StartTesting()
end

---@param fn (fun(inst: EntityScript): boolean)?
---@param delay number?
function Sleeper:SetWakeTest(fn, delay)
    self.waketestfn = fn
    self:StartTesting(delay)
end

local function test(inst, self)
    self.lasttesttime = GetTime()
    if not self.isasleep then
        return upkeep.call(self.sleeptestfn, inst) and self:GoToSleep()
    end
    return not self.hibernate and upkeep.call(self.waketestfn, inst) and self:WakeUp()
end

---@param delay number? Until the first test.
function Sleeper:StartTesting(delay)
    self:StopTesting()
    self.testtime = math.max(0, self.testperiod + math.random() - 0.5)
    self.testtask = self.inst:DoPeriodicTask(self.testtime, test, delay, self)
end

function Sleeper:StopTesting()
    upkeep.cancel(self, "testtask")
end

Sleeper.OnEntitySleep = Sleeper.StopTesting

function Sleeper:OnEntityWake()
    self:StartTesting()
end

---@return boolean
function Sleeper:IsAsleep()
    return self.isasleep
end

---@return boolean
function Sleeper:IsHibernating()
    return self.hibernate
end

---@return boolean drugged
function Sleeper:IsInDeepSleep()
    return self.isasleep and self.sleepiness > 0
end

---@return number
function Sleeper:GetTimeAwake()
    return self.isasleep and 0 or GetTime() - self.lasttransitiontime
end

---@return number
function Sleeper:GetTimeAsleep()
    return self.isasleep and GetTime() - self.lasttransitiontime or 0
end

local function wear_off(_, self)
    self.sleepiness = math.max(0, self.sleepiness - 1)
    if self.sleepiness == 0 then
        upkeep.cancel(self, "wearofftask")
    end
end

---Sleep comes once the doses add up to the resistance. They wear off one at a time.
---@param amount number
---@param seconds number? The least time that it will sleep.
function Sleeper:AddSleepiness(amount, seconds)
    self.sleepiness = self.sleepiness + amount
    if self.isasleep or self.sleepiness >= self.resistance then
        self:GoToSleep(seconds)
    end
    self.wearofftask = self.wearofftask or self.inst:DoPeriodicTask(self.wearofftime, wear_off, nil, self)
end

---@param seconds number? The least time that it will sleep.
function Sleeper:GoToSleep(seconds)
    local inst, parts = self.inst, self.inst.components
    if upkeep.is_dead(inst) or not inst.entity:IsVisible() then
        return
    end
    local was_awake = not self.isasleep
    self.isasleep, self.lasttransitiontime = true, GetTime()
    inst:StopBrain("sleeper")
    if parts.combat then
        parts.combat:SetTarget(nil)
    end
    if parts.locomotor then
        parts.locomotor:Stop()
    end
    if was_awake then
        inst:PushEvent("gotosleep")
    end
    self:StartTesting(seconds)
end

function Sleeper:WakeUp()
    self.hibernate = false
    if self.isasleep and not upkeep.is_dead(self.inst) then
        self.isasleep, self.sleepiness, self.lasttransitiontime = false, 0, GetTime()
        self.inst:RestartBrain("sleeper")
        self.inst:PushEvent("onwakeup")
        self:StartTesting()
    end
end

---@return string
function Sleeper:GetDebugString()
    return ("%s, sleepiness %g/%g"):format(self.isasleep and "asleep" or "awake", self.sleepiness, self.resistance)
end

return Sleeper
