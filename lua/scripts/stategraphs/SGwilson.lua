-- A living player.
local moving = require("stategraphs/player/moving")
local pose = require("stategraphs/common/pose")
local is_dead = require("components/shared/upkeep").is_dead

local STUN_SECONDS = 6 * FRAMES

local function interrupt(inst)
    inst.components.locomotor:Stop()
    inst:ClearBufferedAction()
end

local function when_idle(event, state)
    return EventHandler(event, function(inst, data)
        if inst.sg:HasStateTag("idle") and not data.noanim and not data.no_animation then
            inst.sg:GoToState(FunctionOrValue(state, data))
        end
    end)
end

local function when_alive(event, state, unless)
    return EventHandler(event, function(inst)
        if not (is_dead(inst) or inst.sg:HasStateTag(unless)) then
            inst.sg:GoToState(state)
        end
    end)
end

local function dressing(in_hand)
    return function(data)
        return data.eslot == EQUIPSLOTS.HANDS and in_hand or "item_hat"
    end
end

local events = {
    moving.handler(),
    CommonHandlers.OnDeath(),
    CommonHandlers.OnFreeze(),
    when_alive("attacked", "hit", "nointerrupt"),
    when_alive("pinned", "pinned", "pinned"),
    when_alive("knockback", "hit", "nointerrupt"),
    when_alive("knockedout", "knockout", "knockout"),
    when_alive("wonteatfood", "refuseeat", "nointerrupt"),
    when_alive("snared", "startle", "nointerrupt"),
    when_alive("mindcontrolled", "mindcontrolled", "nointerrupt"),
    when_idle("ontalk", "talk"),
    when_idle("equip", dressing("item_out")),
    when_idle("unequip", dressing("item_in")),
}

local states = moving.states(require("stategraphs/player/deeds")())

for _, name in ipairs({ "item_out", "item_in", "item_hat" }) do
    pose.add(states, { name = name, tags = { "idle", "nodangle" }, anim = name, next = "idle" })
end

pose.add(states, { name = "funnyidle", tags = { "idle", "canrotate" }, anim = "idle_inaction", next = "idle" })
pose.add(states, { name = "refuseeat", tags = { "busy" }, anim = "refuseeat", next = "idle" })
pose.add(states, { name = "wakeup", tags = { "busy", "waking" }, anim = "wakeup", next = "idle" })

pose.add(states, {
    name = "talk",
    tags = { "idle", "talking" },
    anim = "dial_loop",
    loop = true,
    events = { EventHandler("donetalking", pose.go_to("idle")) },
})

pose.add(states, { name = "breakfree", tags = { "busy", "nopredict" }, anim = "distress_pst", next = "idle" })

pose.add(states, {
    name = "pinned",
    tags = { "busy", "pinned", "nopredict" },
    anim = "distress_loop",
    loop = true,
    onenter = interrupt,
    events = { EventHandler("onunpin", pose.go_to("breakfree")) },
})

pose.add(states, {
    name = "hit",
    tags = { "busy", "pausepredict" },
    anim = "hit",
    ontimeout = function(inst)
        inst.sg:GoToState(inst:HasTag("pinned") and "pinned" or "idle")
    end,
    onenter = function(inst)
        interrupt(inst)
        inst.sg:SetTimeout(STUN_SECONDS)
    end,
})

pose.add(states, { name = "startle", tags = { "busy" }, anim = "distress_pre", onenter = interrupt, next = "idle" })

-- Entered afresh on every tick that the control lasts.
pose.add(states, {
    name = "mindcontrolled",
    tags = { "busy", "pausepredict", "nomorph", "nodangle" },
    anim = "mindcontrol_loop",
    ontimeout = pose.go_to("idle"),
    onenter = function(inst)
        interrupt(inst)
        inst.sg:SetTimeout(STUN_SECONDS)
    end,
})

pose.add(states, {
    name = "knockout",
    tags = { "busy", "knockout", "nopredict", "nomorph" },
    anim = "dozy",
    onenter = interrupt,
    events = { EventHandler("cometo", pose.go_to("wakeup")) },
    onexit = function(inst)
        inst.components.grogginess:ComeTo()
    end,
})

pose.add(states, {
    name = "death",
    tags = { "busy", "dead", "pausepredict", "nomorph" },
    anim = "death",
    onenter = interrupt,
    next = function(inst)
        inst:PushEvent("makeplayerghost", { skeleton = true })
    end,
})

CommonStates.AddFrozenStates(states, interrupt)

return StateGraph("wilson", states, events, "idle", require("stategraphs/player/handlers")())
