-- Threads: coroutines that the scheduler resumes once a tick, unless they sleep or hibernate.

HIBERNATE = "hibernate"
SLEEP = "sleep"

local threads_made = 0

---@class Task
---@field co thread
---@field id? any Threads that share one can be killed together.
---@field waketick number The first tick on which it may run.
Task = Class(function(self, fn, id, param)
    threads_made = threads_made + 1
    self.guid, self.fn, self.id, self.param = threads_made, fn, id, param
    self.co, self.waketick = coroutine.create(fn), 0
end)

function Task:__tostring()
    return ("TASK %s:"):format(tostring(self.id))
end

local function current()
    return scheduler:GetCurrentTask() or staticScheduler:GetCurrentTask()
end

local function start(owner, fn, id, param)
    local parent = current()
    return owner:AddTask(fn, id or parent and parent.id, param)
end

---@param fn fun(param: any)
---@param id? any By default, that of the thread that starts it.
---@return Task
function StartThread(fn, id, param)
    return start(scheduler, fn, id, param)
end

---Like `StartThread`, on the clock that never pauses.
---@return Task
function StartStaticThread(fn, id, param)
    return start(staticScheduler, fn, id, param)
end

---Waits for the next tick.
function Yield()
    coroutine.yield()
end

---@param seconds number
function Sleep(seconds)
    coroutine.yield(SLEEP, seconds)
end

---Waits for `WakeTask`.
function Hibernate()
    coroutine.yield(HIBERNATE)
end

---@param task? Task
function WakeTask(task)
    if task then
        task.waketick = 0
    end
end

---@param task Task
function KillThread(task)
    task.scheduler:KillTask(task)
end

function KillThreadsWithID(id)
    scheduler:KillTasksWithID(id)
    staticScheduler:KillTasksWithID(id)
end
