-- Countdowns whose full length is a world setting. A timer is declared once, with AddTimer, and saved as a share of
-- that length, so a save loaded under other settings keeps its progress. A disabled timer never runs.
local countdown = require("components/shared/countdown")
local order = require("util/order")

---@class WorldSettingsTimer
local WorldSettingsTimer = Class(function(self, inst)
    self.inst = inst
    self.timers = {}
    self.saved_timers = {} -- loaded, but not yet declared
end)

local function on_done(inst, self, name)
    self:StopTimer(name)
    local callback = self.timers[name].callback
    if callback then
        callback(inst)
    else
        inst:PushEvent("timerdone", { name = name })
    end
end

local function active(self, name)
    local record = self.timers[name]
    return record and record.timeleft and record or nil
end

local function run_if_allowed(self, name)
    local record = self.timers[name]
    if record.enabled and not record.paused and not record.timer then
        countdown.run(record, self.inst, on_done, self, name)
    end
end

local function restore(self, name, saved)
    self:StopTimer(name)
    local time = saved.timeleft * self.timers[name].maxtime
    self:StartTimer(name, time, saved.paused, saved.initial_time, saved.blocklongupdate)
end

---@param name string
---@param maxtime number
---@param enabled boolean
---@param callback? fun(inst: EntityScript) without one, the timer pushes "timerdone"
---@param externallongupdate? boolean the owner applies skipped time itself
function WorldSettingsTimer:AddTimer(name, maxtime, enabled, callback, externallongupdate)
    if self.timers[name] then
        print(("%s already has a world settings timer named %s"):format(tostring(self.inst), name))
        return
    end
    self.timers[name] =
        { maxtime = maxtime, enabled = enabled, callback = callback, externallongupdate = externallongupdate }
    local saved = self.saved_timers[name]
    if saved then
        self.saved_timers[name] = nil
        restore(self, name, saved)
    end
end

---@param name string
---@return boolean # whether it is declared
function WorldSettingsTimer:TimerExists(name)
    return self.timers[name] ~= nil
end

---@param name string
---@return boolean # whether it is started, even if paused
function WorldSettingsTimer:ActiveTimerExists(name)
    return active(self, name) ~= nil
end

---@param name string
---@return boolean
function WorldSettingsTimer:TimerEnabled(name)
    return self.timers[name] ~= nil and self.timers[name].enabled
end

---@param name string
---@return number?
function WorldSettingsTimer:GetMaxTime(name)
    return self.timers[name] and self.timers[name].maxtime
end

---@param name string
---@param time number
---@param paused? boolean
---@param initialtime_override? number
---@param blocklongupdate? boolean
function WorldSettingsTimer:StartTimer(name, time, paused, initialtime_override, blocklongupdate)
    local record = self.timers[name]
    if not record or record.timeleft then
        local problem = record and "is already started" or "needs AddTimer first"
        print(("World settings timer %s of %s %s"):format(name, tostring(self.inst), problem))
        return
    end
    record.timeleft, record.end_time, record.initial_time = time, GetTime() + time, initialtime_override or time
    record.paused, record.blocklongupdate = paused, paused and blocklongupdate or nil
    run_if_allowed(self, name)
end

---@param name string
function WorldSettingsTimer:StopTimer(name)
    local record = active(self, name)
    if record then
        countdown.hold(record)
        record.timeleft, record.end_time, record.initial_time = nil, nil, nil
        record.paused, record.blocklongupdate = nil, nil
    end
end

---@param name string
---@return boolean
function WorldSettingsTimer:IsPaused(name)
    local record = active(self, name)
    return record ~= nil and (record.paused or not record.enabled)
end

---@param name string
---@param blocklongupdate? boolean
function WorldSettingsTimer:PauseTimer(name, blocklongupdate)
    local record = active(self, name)
    if record and record.timer then
        countdown.hold(record)
        record.paused, record.blocklongupdate = true, blocklongupdate
    end
end

---@param name string
function WorldSettingsTimer:ResumeTimer(name)
    local record = active(self, name)
    if record then
        record.paused, record.blocklongupdate = false, nil
        run_if_allowed(self, name)
    end
end

---@param name string
---@return number?
function WorldSettingsTimer:GetTimeLeft(name)
    return self.timers[name] and countdown.left(self.timers[name])
end

---@param name string
---@param time number
function WorldSettingsTimer:SetTimeLeft(name, time)
    local record = active(self, name)
    if record then
        countdown.hold(record)
        record.timeleft = math.max(0, time)
        run_if_allowed(self, name)
    end
end

---Changes a timer's full length, and what is left of it in proportion.
---@param name string
---@param time number
function WorldSettingsTimer:SetMaxTime(name, time)
    local record = self.timers[name]
    if record then
        if record.timeleft and record.maxtime > 0 then
            self:SetTimeLeft(name, countdown.left(record) * time / record.maxtime)
        end
        record.maxtime = time
    end
end

---@param name string
---@return number?
function WorldSettingsTimer:GetTimeElapsed(name)
    local record = active(self, name)
    return record and (record.initial_time or 0) - countdown.left(record)
end

---@param dt number
function WorldSettingsTimer:LongUpdate(dt)
    for _, name in ipairs(order.keys(self.timers)) do
        local record = self.timers[name]
        if record.timer and not record.externallongupdate then
            self:SetTimeLeft(name, countdown.left(record) - dt)
        end
    end
end

function WorldSettingsTimer:OnSave()
    local saved = {}
    for name, waiting in pairs(self.saved_timers) do
        saved[name] = waiting
    end
    for name, record in pairs(self.timers) do
        saved[name] = record.timeleft
            and {
                timeleft = record.maxtime > 0 and countdown.left(record) / record.maxtime or 0,
                paused = record.paused,
                initial_time = record.initial_time,
                blocklongupdate = record.blocklongupdate,
            }
    end
    return next(saved) and { timers = saved } or nil
end

function WorldSettingsTimer:OnLoad(data)
    for _, name in ipairs(order.keys(data.timers or {})) do
        if self.timers[name] then
            restore(self, name, data.timers[name])
        else
            self.saved_timers[name] = data.timers[name]
        end
    end
end

WorldSettingsTimer.OnRemoveFromEntity = countdown.hold_all
WorldSettingsTimer.GetDebugString = countdown.describe_all

return WorldSettingsTimer
