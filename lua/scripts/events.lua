local OrderedSet = require("util/orderedset")

local Subscription = Class(function(self, event, fn, processor)
    self.event, self.fn, self.processor = event, fn, processor
end)

function Subscription:Remove()
    self.processor:RemoveHandler(self)
end

---Named events for objects that are not entities.
---@class EventProcessor
---@field events table<any, table<table, true>>
EventProcessor = Class(function(self)
    self.events, self.subscriptions = {}, OrderedSet()
end)

---@param fn function
---@return table handler Has a `Remove` method.
function EventProcessor:AddEventHandler(event, fn)
    local handler = Subscription(event, fn, self)
    self.events[event] = self.events[event] or {}
    self.events[event][handler] = true
    self.subscriptions:Add(handler)
    return handler
end

function EventProcessor:RemoveHandler(handler)
    if handler then
        self:GetHandlersForEvent(handler.event)[handler] = nil
        self.subscriptions:Remove(handler)
    end
end

---@return table<table, true>
function EventProcessor:GetHandlersForEvent(event)
    return self.events[event] or {}
end

function EventProcessor:HandleEvent(event, ...)
    local handlers = self:GetHandlersForEvent(event)
    for _, handler in ipairs(self.subscriptions:ToArray()) do
        if handlers[handler] then
            handler.fn(...)
        end
    end
end
