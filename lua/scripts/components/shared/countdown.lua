-- One named countdown, as the timer and worldsettingstimer components keep it.
local upkeep = require("components/shared/upkeep")

---@class Countdown
---@field timeleft number? as of the last start or pause
---@field end_time number?
---@field initial_time number?
---@field paused boolean?
---@field timer table? the task, while it runs

local countdown = {}

---@param record Countdown
---@return number?
function countdown.left(record)
    return record.timer and record.end_time - GetTime() or record.timeleft
end

---@param record Countdown
function countdown.hold(record)
    record.timeleft = countdown.left(record)
    upkeep.cancel(record, "timer")
end

---@param record Countdown
---@param inst EntityScript
---@param on_done fun(inst: EntityScript, component: table, name: string)
---@param component table
---@param name string
function countdown.run(record, inst, on_done, component, name)
    record.end_time = GetTime() + record.timeleft
    record.timer = inst:DoTaskInTime(record.timeleft, on_done, component, name)
end

---@param name string
---@param record Countdown
---@return string
function countdown.describe(name, record)
    return ("\n    --%s: timeleft: %f paused: %s"):format(name, countdown.left(record) or 0, tostring(not record.timer))
end

return countdown
