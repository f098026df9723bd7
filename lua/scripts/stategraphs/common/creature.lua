-- A creature's stategraph, described by what sets it apart. It gets the states and handlers that every creature has
-- (idle, sleep, ice, shocks, flinching, death, and its gaits); one of its own replaces the common one of that name.
require("stategraphs/commonstates")
local is_dead = require("components/shared/upkeep").is_dead
local pose = require("stategraphs/common/pose")

local creature = {}

local STANDARD_STATES = "SleepStates FrozenStates ElectrocuteStates HitState DeathState "

-- The handler that goes with each of these groups of CommonStates.
local TRIGGERS = {
    AmphibiousCreatureHopStates = "OnHop",
    CorpseStates = "OnCorpseChomped",
    HopStates = "OnHop",
    SinkAndWashAshoreStates = "OnSink",
    VoidFallStates = "OnFallInVoid",
}

---A state of one animation, after which it idles.
---@param name string
---@param anim string|fun(inst: EntityScript): string
---@param tags? string[] "busy" by default
---@return State
function creature.gesture(name, anim, tags)
    return pose.state({ name = name, anim = anim, tags = tags or { "busy" }, next = "idle" })
end

---A gesture that performs the buffered action on a frame.
---@param name string
---@param anim string
---@param frame integer
---@param tags? string[] "busy" by default
---@return State
function creature.action(name, anim, frame, tags)
    local timeline = { FrameEvent(frame, pose.perform) }
    return pose.state({ name = name, anim = anim, tags = tags or { "busy" }, timeline = timeline, next = "idle" })
end

---An `onenter` that begins an attack on the target that the state is given, or else on the present one.
---@param inst EntityScript
---@param target EntityScript?
function creature.wind_up(inst, target)
    inst.sg.statemem.target = target
    inst.components.combat:StartAttack()
end

---Lands the attack that `wind_up` began.
---@param inst EntityScript
function creature.strike(inst)
    inst.components.combat:DoAttack(inst.sg.statemem.target)
end

---The state "attack", whose blow lands on a frame.
---@param frame integer
---@param spec? table fields of a PoseSpec to use instead
---@return State
function creature.attack(frame, spec)
    return pose.state(shallowcopy(spec or {}, {
        name = "attack",
        tags = { "attack", "busy" },
        anim = "atk",
        onenter = creature.wind_up,
        timeline = { FrameEvent(frame, creature.strike) },
        next = "idle",
    }))
end

---A handler that enters a state, unless the creature is dead.
---@param event string
---@param state string
---@return EventHandler
function creature.on(event, state)
    return EventHandler(event, function(inst)
        if not is_dead(inst) then
            inst.sg:GoToState(state)
        end
    end)
end

---As `on`, but it does not interrupt a busy state.
---@param event string
---@param state string
---@return EventHandler
function creature.when_free(event, state)
    return EventHandler(event, function(inst)
        if not (is_dead(inst) or inst.sg:HasStateTag("busy")) then
            inst.sg:GoToState(state)
        end
    end)
end

local function common_states(spec)
    local states = {}
    CommonStates.AddInitState(states)
    CommonStates.AddIdle(states, spec.fidget, spec.idle)
    if spec.walks then
        CommonStates.AddWalkStates(states)
    end
    if spec.runs then
        CommonStates.AddRunStates(states)
    end
    for kind in (STANDARD_STATES .. (spec.also or "")):gmatch("%S+") do
        CommonStates["Add" .. kind](states)
    end
    return states
end

---@class CreatureGraphSpec
---@field walks? boolean
---@field runs? boolean
---@field idle? string the idle animation
---@field fidget? string a state to enter now and then, when idle
---@field also? string more of CommonStates, such as "HopStates CorpseStates"
---@field states State[]
---@field events? EventHandler[]
---@field actions? table<string, string|function> the state for each action, by the action's id

---@param name string
---@param spec CreatureGraphSpec
---@return StateGraph
function creature.graph(name, spec)
    local events = {
        CommonHandlers.OnLocomote(spec.runs, spec.walks),
        CommonHandlers.OnSleep(),
        CommonHandlers.OnFreeze(),
        CommonHandlers.OnElectrocute(),
        CommonHandlers.OnAttack(),
        CommonHandlers.OnAttacked(),
        CommonHandlers.OnDeath(),
    }
    for kind in (spec.also or ""):gmatch("%S+") do
        local trigger = TRIGGERS[kind]
        events[#events + 1] = trigger and CommonHandlers[trigger]()
    end
    local handlers = {}
    for id, state in orderedPairs(spec.actions or {}) do
        handlers[#handlers + 1] = ActionHandler(ACTIONS[id], state)
    end
    local states = JoinArrays(common_states(spec), spec.states)
    return StateGraph(name, states, JoinArrays(events, spec.events or {}), "init", handlers)
end

return creature
