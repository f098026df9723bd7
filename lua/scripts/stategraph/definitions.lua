-- The parts from which a stategraph is declared.
local gaps = require("util/gaps")

local function expect(value, kind, what)
    if type(value) ~= kind then
        error(("%s must be a %s, not %s"):format(what, kind, tostring(value)), 4)
    end
    return value
end

---Says which state carries out an action.
---@class ActionHandler
---@overload fun(action: table, state?: string|(fun(inst, action): string?), condition?: function): ActionHandler
ActionHandler = Class(function(self, action, state, condition)
    self.action, self.condition, self.deststate = action, condition, state
    if type(state) == "string" then
        function self.deststate()
            return state
        end
    end
end)

---@class EventHandler
---@overload fun(name: string, fn: fun(inst: EntityScript, data: table): boolean?): EventHandler
EventHandler = Class(function(self, name, fn)
    self.name = expect(name, "string", "an EventHandler's name"):lower()
    self.fn = expect(fn, "function", "an EventHandler's handler")
end)

---@class TimeEvent
---@overload fun(time: number, fn: fun(inst: EntityScript)): TimeEvent
TimeEvent = Class(function(self, time, fn)
    self.time = expect(time, "number", "a TimeEvent's time")
    self.fn = expect(fn, "function", "a TimeEvent's handler")
end)

---@return TimeEvent
function FrameEvent(frame, fn)
    return TimeEvent(frame * FRAMES, fn)
end

---@return TimeEvent
function SoundTimeEvent(time, sound)
    return TimeEvent(time, function(inst)
        inst.SoundEmitter:PlaySound(sound)
    end)
end

---@return TimeEvent
function SoundFrameEvent(frame, sound)
    return SoundTimeEvent(frame * FRAMES, sound)
end

---Files a list's members under one of their fields. Of two with the same key, the later wins.
local function index(into, list, key, class, what)
    for _, member in orderedPairs(list or {}) do
        if not class.is_instance(member) then
            error(("a stategraph has %s where %s belongs"):format(tostring(member), what), 4)
        elseif member[key] == nil then
            error(("a stategraph has %s with no %s"):format(what, key), 4)
        end
        into[member[key]] = member
    end
    return into
end

---By time; events at the same time keep their order.
local function sorted_timeline(events)
    local timeline = {}
    for _, event in ipairs(events or {}) do
        local place = #timeline + 1
        while place > 1 and timeline[place - 1].time > event.time do
            place = place - 1
        end
        table.insert(timeline, place, event)
    end
    return timeline
end

---@class State
---@field name string
---@field tags table<string, true>
---@field events table<string, EventHandler>
---@field timeline TimeEvent[]
---@overload fun(definition: table): State
State = Class(function(self, definition)
    self.name = expect(definition.name, "string", "a State's name")
    self.onenter, self.onexit = definition.onenter, definition.onexit
    self.onupdate, self.ontimeout = definition.onupdate, definition.ontimeout
    self.events = index({}, definition.events, "name", EventHandler, "an EventHandler")
    self.timeline = sorted_timeline(definition.timeline)
    self.tags = {}
    for _, tag in ipairs(definition.tags or {}) do
        self.tags[tag] = true
    end
end)

---An event that was pushed in another state is not this state's to handle.
---@return boolean? handled True keeps it from the graph's own handler.
function State:HandleEvent(sg, name, data)
    local handler = self.events[name]
    local pushed_in = type(data) == "table" and data.state or self.name
    return handler and pushed_in == self.name and handler.fn(sg.inst, data)
end

---@class StateGraph
---@field name string What mods call it, such as "pig".
---@field states table<string, State>
---@field events table<string, EventHandler>
---@field actionhandlers table<table, ActionHandler>
---@overload fun(name: string, states: State[], events: EventHandler[], default: string, actions?: table): StateGraph
StateGraph = Class(function(self, name, states, events, defaultstate, actionhandlers)
    self.name, self.defaultstate = expect(name, "string", "a StateGraph's name"), defaultstate
    for _, part in ipairs({
        { "actionhandlers", actionhandlers, "action", ActionHandler, "an ActionHandler", "StategraphActionHandler" },
        { "events", events, "name", EventHandler, "an EventHandler", "StategraphEvent" },
        { "states", states, "name", State, "a State", "StategraphState" },
    }) do
        local field, own, key, class, what, hook = unpack(part, 1, 6)
        self[field] = index({}, own, key, class, what)
        for _, added in ipairs(ModManager:GetPostInitData(hook, name)) do
            index(self[field], added, key, class, what)
        end
    end
    gaps.watch(self.states, "states", name .. "/")
    gaps.watch(self.events, "entries", name .. ".events.")
    for _, hook in ipairs(ModManager:GetPostInitFns("StategraphPostInit", name)) do
        hook(self)
    end
    -- Most events that are pushed have no handler, so from here on a miss must cost nothing.
    setmetatable(self.events, nil)
end)

function StateGraph:__tostring()
    return "Stategraph : " .. self.name
end
