-- Named countdowns that survive saving. Each pushes "timerdone" with its name when it runs out.
local countdown = require("components/shared/countdown")
local order = require("util/order")

---@class Timer
local Timer = Class(function(self, inst)
    self.inst = inst
    self.timers = {}
end)

local function on_done(inst, self, name)
    self:StopTimer(name)
    inst:PushEvent("timerdone", { name = name })
end

---@param name string
---@return boolean
function Timer:TimerExists(name)
    return self.timers[name] ~= nil
end

---Does not restart a timer that exists.
---@param name string
---@param time number
---@param paused? boolean
---@param initialtime_override? number the length that GetTimeElapsed counts from
function Timer:StartTimer(name, time, paused, initialtime_override)
    if self.timers[name] then
        print(("%s already has a timer named %s"):format(tostring(self.inst), tostring(name)))
        return
    end
    local record = { timeleft = time, end_time = GetTime() + time, paused = paused or false }
    record.initial_time = initialtime_override or time
    self.timers[name] = record
    if not paused then
        countdown.run(record, self.inst, on_done, self, name)
    end
end

---@param name string
function Timer:StopTimer(name)
    if self.timers[name] then
        countdown.hold(self.timers[name])
        self.timers[name] = nil
    end
end

---@param name string
---@return boolean
function Timer:IsPaused(name)
    return self.timers[name] ~= nil and self.timers[name].paused
end

---@param name string
function Timer:PauseTimer(name)
    local record = self.timers[name]
    if record then
        countdown.hold(record)
        record.paused = true
    end
end

---@param name string
---@return boolean? # true if it was paused
function Timer:ResumeTimer(name)
    if self:IsPaused(name) then
        self.timers[name].paused = false
        countdown.run(self.timers[name], self.inst, on_done, self, name)
        return true
    end
end

---@param name string
---@return number?
function Timer:GetTimeLeft(name)
    return self.timers[name] and countdown.left(self.timers[name])
end

---@param name string
---@param time number
function Timer:SetTimeLeft(name, time)
    local record = self.timers[name]
    if record then
        countdown.hold(record)
        record.timeleft = math.max(0, time)
        if not record.paused then
            countdown.run(record, self.inst, on_done, self, name)
        end
    end
end

---@param name string
---@return number?
function Timer:GetTimeElapsed(name)
    local record = self.timers[name]
    return record and (record.initial_time or 0) - countdown.left(record)
end

---Takes the time off paused timers too, as the game does.
---@param dt number
function Timer:LongUpdate(dt)
    for _, name in ipairs(order.keys(self.timers)) do
        self:SetTimeLeft(name, self:GetTimeLeft(name) - dt)
    end
end

function Timer:OnSave()
    local saved = {}
    for name, record in pairs(self.timers) do
        saved[name] = { timeleft = countdown.left(record), paused = record.paused, initial_time = record.initial_time }
    end
    return next(saved) and { timers = saved } or nil
end

function Timer:OnLoad(data)
    for _, name in ipairs(order.keys(data.timers or {})) do
        local saved = data.timers[name]
        self:StopTimer(name)
        self:StartTimer(name, saved.timeleft, saved.paused, saved.initial_time)
    end
end

---@param newinst EntityScript
function Timer:TransferComponent(newinst)
    newinst.components.timer:OnLoad(self:OnSave() or {})
end

Timer.OnRemoveFromEntity = countdown.hold_all
Timer.GetDebugString = countdown.describe_all

return Timer
