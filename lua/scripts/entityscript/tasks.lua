-- Timed calls and threads that end with the entity. Each call gets the entity, then any further arguments.

local function release(task, _, inst)
    if inst.pendingtasks then
        inst.pendingtasks[task] = nil
    end
end

local function own(inst, task)
    inst.pendingtasks = inst.pendingtasks or {}
    inst.pendingtasks[task], task.onfinish = true, release
    return task
end

---@param delay number
---@param fn fun(inst: EntityScript, ...: any)
---@return Periodic
function EntityScript:DoTaskInTime(delay, fn, ...)
    return own(self, scheduler:ExecuteInTime(delay, fn, self.GUID, self, ...))
end

---@param period number
---@param fn fun(inst: EntityScript, ...: any)
---@param initialdelay? number
---@return Periodic
function EntityScript:DoPeriodicTask(period, fn, initialdelay, ...)
    return own(self, scheduler:ExecutePeriodic(period, fn, nil, initialdelay, self.GUID, self, ...))
end

---@return Periodic
function EntityScript:DoStaticTaskInTime(delay, fn, ...)
    return own(self, staticScheduler:ExecuteInTime(delay, fn, self.GUID, self, ...))
end

---@return Periodic
function EntityScript:DoStaticPeriodicTask(period, fn, initialdelay, ...)
    return own(self, staticScheduler:ExecutePeriodic(period, fn, nil, initialdelay, self.GUID, self, ...))
end

---@return Periodic
function EntityScript:PushEventInTime(delay, event, data)
    return self:DoTaskInTime(delay, self.PushEvent, event, data)
end

function EntityScript:CancelAllPendingTasks()
    local tasks = self.pendingtasks
    self.pendingtasks = nil
    for task in pairs(tasks or {}) do
        task:Cancel()
    end
end

---@param duration number
---@return { start: number, time: number }
function EntityScript:GetTaskInfo(duration)
    return { start = GetTime(), time = duration }
end

---@param info { start: number, time: number }
---@return number seconds Never less than one.
function EntityScript:TimeRemainingInTask(info)
    return math.max(1, info.start + info.time - GetTime())
end

---@return Periodic task, table info
function EntityScript:ResumeTask(delay, fn, ...)
    return self:DoTaskInTime(delay, fn, ...), self:GetTaskInfo(delay)
end

---@param fn function
---@return Task
function EntityScript:StartThread(fn)
    return StartThread(fn, self.GUID)
end

---Kills the entity's threads.
function EntityScript:KillTasks()
    KillThreadsWithID(self.GUID)
end
