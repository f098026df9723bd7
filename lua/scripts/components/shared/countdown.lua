-- One named countdown, as the timer and worldsettingstimer components keep it.
local order = require("util/order")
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

---@param component { timers: table<string, Countdown> }
function countdown.hold_all(component)
    for _, record in pairs(component.timers) do
        countdown.hold(record)
    end
end

---@param component { timers: table<string, Countdown> }
---@return string
function countdown.describe_all(component)
    local lines = order.keys(component.timers)
    for index, name in ipairs(lines) do
        local record = component.timers[name]
        local left, paused = countdown.left(record) or 0, tostring(not record.timer)
        lines[index] = ("\n    --%s: timeleft: %f paused: %s"):format(name, left, paused)
    end
    return table.concat(lines)
end

return countdown
