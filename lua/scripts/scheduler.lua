-- Runs timed calls and threads. Those due on the same tick run in the order in which they were scheduled.
local OrderedSet = require("util/orderedset")
require("scheduler/periodic")
require("scheduler/threads")

-- Forgives the rounding in a delay such as 7 * FRAMES.
local TOLERANCE = 1e-6

local function ticks_in(seconds)
    local ticks = math.ceil(seconds / FRAMES - TOLERANCE)
    return ticks > 1 and ticks or 1
end

---@class Scheduler
---@field attime table<integer, table<Periodic, true>> The timed calls due on each tick.
---@field tasks table<thread, Task>
Scheduler = Class(function(self, isstatic)
    self.isstatic = isstatic
    self.attime, self.queues = {}, {}
    self.tasks, self.threads = {}, OrderedSet()
    self.finishedtick = self:GetTick()
end)

---@return integer
function Scheduler:GetTick()
    return self.isstatic and GetStaticTick() or GetTick()
end

---@param task Periodic
---@param delay number
function Scheduler:Schedule(task, delay)
    local tick = self:GetTick() + ticks_in(delay)
    local due = self.attime[tick]
    if not due then
        due = {}
        self.attime[tick], self.queues[tick] = due, {}
    end
    local queue = self.queues[tick]
    due[task], queue[#queue + 1] = true, task
    task.list, task.nexttick, task.scheduler = due, tick, self
end

---@param task Periodic
function Scheduler:Unschedule(task)
    local due = task.list
    due[task], task.list = nil, nil
    if next(due) == nil then
        self.attime[task.nexttick], self.queues[task.nexttick] = nil, nil
    end
end

---@param period number
---@param fn function Called with the arguments after `id`.
---@param limit? integer
---@param initialdelay? number One period by default.
---@return Periodic
function Scheduler:ExecutePeriodic(period, fn, limit, initialdelay, id, ...)
    local task = Periodic(fn, period, limit, id, nil, ...)
    self:Schedule(task, initialdelay or period)
    return task
end

---@return Periodic
function Scheduler:ExecuteInTime(delay, fn, id, ...)
    return self:ExecutePeriodic(delay, fn, 1, nil, id, ...)
end

local function fire(self, task)
    local period, limit = task.period, task.limit
    self:Unschedule(task)
    task.limit = limit and limit - 1
    -- Booked beforehand, so that a repeating task outlives an error in one run.
    if not limit or limit > 1 then
        self:Schedule(task, period)
    end
    if task.fn then
        task.fn(task:Arguments())
    end
    if not task.list then
        task:Finish(true)
    elseif task.period ~= period then
        self:Unschedule(task)
        self:Schedule(task, task.period)
    end
end

---Makes the calls that are due, and any that an error cut off on an earlier tick.
---@param now integer
function Scheduler:OnTick(now)
    for tick = self.finishedtick + 1, now do
        local due, queue = self.attime[tick], self.queues[tick]
        for place = 1, due and #queue or 0 do
            if due[queue[place]] then
                fire(self, queue[place])
            end
        end
        self.finishedtick = tick
    end
end

---@return Task
function Scheduler:AddTask(fn, id, param)
    local task = Task(fn, id, param)
    task.scheduler, self.tasks[task.co] = self, task
    self.threads:Add(task)
    return task
end

---@param task Task
function Scheduler:KillTask(task)
    self.tasks[task.co] = nil
    self.threads:Remove(task)
end

local function kill_if_named(task, id)
    if task.id == id then
        task.scheduler:KillTask(task)
    end
end

function Scheduler:KillTasksWithID(id)
    self.threads:Each(kill_if_named, id)
end

---@return Task?
function Scheduler:GetCurrentTask()
    return self.tasks[coroutine.running() or false]
end

local function resume(task, now)
    if task.waketick > now then
        return
    end
    local survived, request, seconds = coroutine.resume(task.co, task.param)
    if coroutine.status(task.co) == "dead" then
        task.scheduler:KillTask(task)
        if not survived then
            error(request, 0)
        end
    elseif request == SLEEP then
        task.waketick = now + ticks_in(seconds)
    elseif request == HIBERNATE then
        task.waketick = math.huge
    end
end

---Resumes the threads that are awake.
function Scheduler:Run()
    if self.threads.count > 0 then
        self.threads:Each(resume, self:GetTick())
    end
end

scheduler = Scheduler(false)
staticScheduler = Scheduler(true)

---@param tick integer
function RunScheduler(tick)
    scheduler:OnTick(tick)
    scheduler:Run()
end

---@param tick integer
function RunStaticScheduler(tick)
    staticScheduler:OnTick(tick)
    staticScheduler:Run()
end
