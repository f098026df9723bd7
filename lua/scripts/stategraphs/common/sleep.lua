-- Sleep. In the "Ex" form a busy creature finishes what it is doing first, and remembers in `sg.mem.sleeping`.
local pose = require("stategraphs/common/pose")
local is_dead = require("components/shared/upkeep").is_dead

---@return EventHandler
function CommonHandlers.OnSleep()
    return EventHandler("gotosleep", function(inst)
        if not is_dead(inst) then
            inst.sg:GoToState(inst.sg:HasStateTag("sleeping") and "sleeping" or "sleep")
        end
    end)
end

---@return EventHandler
function CommonHandlers.OnSleepEx()
    return EventHandler("gotosleep", function(inst)
        inst.sg.mem.sleeping = true
        if not (is_dead(inst) or inst.sg:HasAnyStateTag("nosleep", "sleeping")) then
            inst.sg:GoToState("sleep")
        end
    end)
end

local function rise(inst)
    inst.sg.statemem.continuesleeping = true
    inst.sg:GoToState("wake")
end

---@return EventHandler
function CommonHandlers.OnWakeEx()
    return EventHandler("onwakeup", function(inst)
        inst.sg.mem.sleeping = false
        if inst.sg:HasStateTag("sleeping") and not (inst.sg:HasStateTag("nowake") or is_dead(inst)) then
            rise(inst)
        end
    end)
end

---Makes a function that sleeps if sleep is owed, and otherwise goes to a state or calls a function.
local function unless_sleepy(next)
    local proceed = type(next) == "string" and pose.go_to(next) or next
    return function(inst)
        if inst.sg.mem.sleeping and not is_dead(inst) then
            inst.sg:GoToState("sleep")
        elseif proceed then
            proceed(inst)
        end
    end
end

function CommonHandlers.OnNoSleepAnimOver(nextstate)
    return pose.when_done("animover", unless_sleepy(nextstate))
end

function CommonHandlers.OnNoSleepAnimQueueOver(nextstate)
    return pose.when_done("animqueueover", unless_sleepy(nextstate))
end

function CommonHandlers.OnNoSleepTimeEvent(time, fn)
    return TimeEvent(time, unless_sleepy(fn))
end

function CommonHandlers.OnNoSleepFrameEvent(frame, fn)
    return FrameEvent(frame, unless_sleepy(fn))
end

local function wake_sleeper(inst)
    local sleeper = inst.components.sleeper
    if sleeper and sleeper:IsAsleep() then
        sleeper:WakeUp()
    end
end

local function three_phases(timelines, fns)
    return {
        name = "sleep",
        tags = { "busy", "sleeping" },
        anim = "sleep_pre",
        timeline = timelines.starttimeline,
        onenter = fns.onsleep,
    }, {
        name = "sleeping",
        tags = { "busy", "sleeping" },
        anim = "sleep_loop",
        timeline = timelines.sleeptimeline,
    }, {
        name = "wake",
        tags = { "busy", "waking" },
        anim = "sleep_pst",
        timeline = timelines.waketimeline,
        onenter = pose.chain(wake_sleeper, fns.onwake),
    }
end

---@param timelines { starttimeline: table?, sleeptimeline: table?, waketimeline: table? }?
---@param fns { onsleep: function?, onsleepexit: function?, onwake: function? }?
function CommonStates.AddSleepStates(states, timelines, fns)
    fns = fns or {}
    local dozing, sleeping, waking = three_phases(timelines or {}, fns)
    sleeping.onexit, waking.next = fns.onsleepexit, "idle"
    for _, spec in ipairs({ dozing, sleeping }) do
        spec.next, spec.events = "sleeping", { EventHandler("onwakeup", pose.go_to("wake")) }
        pose.add(states, spec)
    end
    pose.add(states, waking)
end

local function sleep_on(inst)
    inst.sg.statemem.continuesleeping = true
    inst.sg:GoToState(inst.sg.mem.sleeping and "sleeping" or "wake")
end

local function wake_if_interrupted(inst)
    if not inst.sg.statemem.continuesleeping then
        wake_sleeper(inst)
    end
end

---@param fns table? `onsleep`, `onsleeping`, `onwake`, `onexitsleep`, `onexitsleeping` and `onexitwake`.
function CommonStates.AddSleepExStates(states, timelines, fns)
    fns = fns or {}
    local dozing, sleeping, waking = three_phases(timelines or {}, fns)
    table.insert(dozing.tags, "nowake")
    table.insert(waking.tags, "nosleep")
    sleeping.onenter = fns.onsleeping
    waking.next, waking.onexit = unless_sleepy("idle"), fns.onexitwake
    for _, spec in ipairs({ dozing, sleeping }) do
        spec.next, spec.onexit = sleep_on, pose.chain(wake_if_interrupted, fns["onexit" .. spec.name])
        pose.add(states, spec)
    end
    pose.add(states, waking)
end
