---A timed call, once or repeating, as `DoTaskInTime` and `DoPeriodicTask` return it.
---@class Periodic
---@field fn? function Absent once the task has ended.
---@field period number
---@field limit? integer Runs left; absent for no end.
---@field nexttick? integer
---@field arg? any[]
---@field onfinish? fun(task: Periodic, completed: boolean, ...: any)
Periodic = Class(function(self, fn, period, limit, id, nexttick, ...)
    self.fn, self.period, self.limit, self.id, self.nexttick = fn, period, limit, id, nexttick
    local count = select("#", ...)
    if count > 0 then
        self.arg = { n = count, ... }
    end
end)

---@return any ... What the task passes to its function.
function Periodic:Arguments()
    local arguments = self.arg
    if arguments then
        return unpack(arguments, 1, arguments.n)
    end
end

---Ends the task and tells `onfinish` whether it ran its course.
---@param completed boolean
function Periodic:Finish(completed)
    local onfinish = self.onfinish
    self.limit, self.onfinish = 0, nil
    if self.list then
        self.scheduler:Unschedule(self)
    end
    if onfinish then
        onfinish(self, completed, self:Arguments())
    end
    self.fn, self.arg, self.nexttick = nil, nil, nil
end

function Periodic:Cancel()
    self:Finish(false)
end

---@return number? time When the task next runs.
function Periodic:NextTime()
    return self.nexttick and GetTimeForTick(self.nexttick)
end

function Periodic:__tostring()
    return ("PERIODIC %s: %f"):format(tostring(self.id), self.period)
end

---@param task? Periodic
---@return number time When the task next runs, or -1 if it never will.
function GetTaskTime(task)
    return task and task:NextTime() or -1
end

---@param task? Periodic
---@return number seconds Until the task next runs, or -1 if it never will.
function GetTaskRemaining(task)
    local time = task and task:NextTime()
    return time and time - GetTime() or -1
end
