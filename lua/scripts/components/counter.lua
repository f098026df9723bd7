-- Counts kept by name. A count of zero takes no room.
local order = require("util/order")

---@class Counter
local Counter = Class(function(self, inst)
    self.inst = inst
    self.counters, self.donotsave = {}, {}
end)

---@param countername string
---@return number
function Counter:GetCount(countername)
    return self.counters[countername] or 0
end

---@param countername string
---@param value number
function Counter:Set(countername, value)
    self.counters[countername] = value ~= 0 and value or nil
end

---@param countername string
function Counter:Clear(countername)
    self.counters[countername] = nil
end

---@param countername string
---@param delta number
function Counter:DoDelta(countername, delta)
    self:Set(countername, self:GetCount(countername) + delta)
end

function Counter:Increment(countername, magnitude)
    self:DoDelta(countername, magnitude or 1)
end

function Counter:Decrement(countername, magnitude)
    self:DoDelta(countername, -(magnitude or 1))
end

function Counter:IncrementToZero(countername, magnitude)
    self:DoDelta(countername, math.clamp(-self:GetCount(countername), 0, magnitude or 1))
end

function Counter:DecrementToZero(countername, magnitude)
    self:DoDelta(countername, -math.clamp(self:GetCount(countername), 0, magnitude or 1))
end

---@param countername string
function Counter:DoNotSave(countername)
    self.donotsave[countername] = true
end

function Counter:OnSave()
    local kept = {}
    for name, count in pairs(self.counters) do
        kept[name] = not self.donotsave[name] and count or nil
    end
    return next(kept) and { counters = kept }
end

function Counter:OnLoad(data)
    shallowcopy(data.counters or {}, self.counters)
end

---@return string
function Counter:GetDebugString()
    local parts = order.keys(self.counters)
    for index, name in ipairs(parts) do
        parts[index] = name .. ": " .. self.counters[name]
    end
    return table.concat(parts, ", ")
end

return Counter
