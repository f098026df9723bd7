-- Events and world-state watchers. A subscription is recorded at both ends, in tables that mods also edit:
-- `source.event_listeners[event][listener]` and `listener.event_listening[event][source]` are lists of functions.

local function record(inst, field, event, other, fn)
    local events = inst[field] or {}
    local others = events[event] or {}
    local fns = others[other] or {}
    inst[field], events[event], others[other], fns[#fns + 1] = events, others, fns, fn
end

---Forgets one function, or with none given, all that join the two entities.
local function forget(events, event, other, fn)
    local others = events and events[event]
    local fns = others and others[other]
    if not fns then
        return
    end
    if fn then
        RemoveByValue(fns, fn)
    end
    if not fn or next(fns) == nil then
        others[other] = nil
        if next(others) == nil then
            events[event] = nil
        end
    end
end

---@param event string
---@param fn fun(source: EntityScript, data: any)
---@param source? EntityScript This entity by default.
function EntityScript:ListenForEvent(event, fn, source)
    source = source or self
    record(source, "event_listeners", event, self, fn)
    record(self, "event_listening", event, source, fn)
end

---@param event string
---@param fn function
---@param source? EntityScript
function EntityScript:RemoveEventCallback(event, fn, source)
    if type(fn) ~= "function" then
        error("RemoveEventCallback takes (event, fn, source), and fn must be a function", 2)
    end
    source = source or self
    forget(source.event_listeners, event, self, fn)
    forget(self.event_listening, event, source, fn)
end

local function sever(inst, field, opposite_field)
    local events = inst[field]
    inst[field] = nil
    for event, others in pairs(events or {}) do
        for other in pairs(others) do
            forget(other[opposite_field], event, inst)
        end
    end
end

---Drops what this entity listens for, and everything that listens to it.
function EntityScript:RemoveAllEventCallbacks()
    sever(self, "event_listening", "event_listeners")
    sever(self, "event_listeners", "event_listening")
end

local function older(a, b)
    return a.GUID < b.GUID
end

---A copy of the functions to call, oldest listener first, so that handlers may subscribe and unsubscribe.
local function handlers_in(listeners)
    local first, fns = next(listeners)
    if first == nil or next(listeners, first) == nil then
        return { unpack(fns or listeners) }
    end
    local sorted, handlers = {}, {}
    for listener in pairs(listeners) do
        sorted[#sorted + 1] = listener
    end
    table.sort(sorted, older)
    for place = 1, #sorted do
        for _, fn in ipairs(listeners[sorted[place]]) do
            handlers[#handlers + 1] = fn
        end
    end
    return handlers
end

---@param immediate? boolean Whether the stategraph handles it now, not later in the tick.
function EntityScript:PushEvent_Internal(event, data, immediate)
    local listeners = self.event_listeners and self.event_listeners[event]
    if listeners then
        local handlers = handlers_in(listeners)
        for place = 1, #handlers do
            handlers[place](self, data)
        end
    end

    local sg = self.sg
    if sg and immediate then
        sg:HandleEvent(event, data)
    elseif sg and sg:IsListeningForEvent(event) and SGManager:OnPushEvent(sg) then
        sg:PushEvent(event, data)
    end

    if self.brain then
        self.brain:PushEvent(event, data)
    end
end

---Tells listeners at once, then the stategraph (later in the tick) and the brain.
---@param event string
---@param data? any
function EntityScript:PushEvent(event, data)
    self:PushEvent_Internal(event, data, false)
end

---@param event string
---@param data? any
function EntityScript:PushEventImmediate(event, data)
    self:PushEvent_Internal(event, data, true)
end

---Watches on behalf of the entity or one of its components, which `fn` gets as its first argument.
function EntityScript:WatchWorldStateFor(target, name, fn)
    self.worldstatewatching = self.worldstatewatching or {}
    self.worldstatewatching[name] = self.worldstatewatching[name] or {}
    table.insert(self.worldstatewatching[name], fn)
    TheWorld.components.worldstate:AddWatcher(name, self, fn, target)
end

function EntityScript:StopWatchingWorldStateFor(target, name, fn)
    local fns = self.worldstatewatching and self.worldstatewatching[name]
    if fns then
        TheWorld.components.worldstate:RemoveWatcher(name, self, fn, target)
        RemoveByValue(fns, fn)
    end
end

---@param name string A field of `TheWorld.state`, or "start" or "stop" and the name of a flag: "startday".
---@param fn fun(inst: EntityScript, value: any)
function EntityScript:WatchWorldState(name, fn)
    self:WatchWorldStateFor(self, name, fn)
end

---@param name string
---@param fn function
function EntityScript:StopWatchingWorldState(name, fn)
    self:StopWatchingWorldStateFor(self, name, fn)
end

function EntityScript:StopAllWatchingWorldStates()
    for name in pairs(self.worldstatewatching or {}) do
        TheWorld.components.worldstate:RemoveWatcher(name, self)
    end
    self.worldstatewatching = nil
end
