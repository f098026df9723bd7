-- Being frozen and being shocked.
local pose = require("stategraphs/common/pose")
local is_dead = require("components/shared/upkeep").is_dead

local SHOCK_SECONDS, SHOCK_RECOVERY_SECONDS = 0.8, 3

---@return EventHandler
function CommonHandlers.OnFreeze()
    return EventHandler("freeze", function(inst)
        if inst.components.health and not is_dead(inst) then
            inst.sg:GoToState("frozen")
        end
    end)
end

---As OnFreeze, but also for something with no health.
---@return EventHandler
function CommonHandlers.OnFreezeEx()
    return EventHandler("freeze", function(inst)
        if not is_dead(inst) then
            inst.sg:GoToState("frozen")
        end
    end)
end

local function break_free(inst)
    inst.sg:GoToState(inst.sg:HasState("hit") and "hit" or "idle")
end

-- The event that led here may be stale by the time that it is handled.
local function follow_the_ice(inst)
    local freezable = inst.components.freezable
    if freezable and freezable:IsThawing() then
        inst.sg:GoToState("thaw")
    elseif not (freezable and freezable:IsFrozen()) then
        break_free(inst)
    end
end

---@param onfreeze fun(inst: EntityScript)? Runs on entering either state.
---@param onclear fun(inst: EntityScript)? Runs on leaving either.
function CommonStates.AddFrozenStates(states, onfreeze, onclear)
    local unfreeze = EventHandler("unfreeze", break_free)
    pose.add(states, {
        name = "frozen",
        tags = { "busy", "frozen" },
        anim = "frozen",
        loop = true,
        onenter = pose.chain(onfreeze, follow_the_ice),
        onexit = onclear,
        events = { unfreeze, EventHandler("onthaw", pose.go_to("thaw")) },
    })
    pose.add(states, {
        name = "thaw",
        tags = { "busy", "thawing" },
        anim = "frozen_loop_pst",
        loop = true,
        onenter = onfreeze,
        onexit = onclear,
        events = { unfreeze },
    })
end

---@return boolean recovering
function CommonHandlers.ElectrocuteRecoveryDelay(inst)
    local last = inst._last_electrocute_time
    return last ~= nil and GetTime() < last + SHOCK_RECOVERY_SECONDS
end

function CommonHandlers.UpdateElectrocuteRecoveryDelay(inst)
    inst._last_electrocute_time = GetTime()
end

function CommonHandlers.ResetElectrocuteRecoveryDelay(inst)
    inst._last_electrocute_time = nil
end

---@param data table? The data of an "attacked" event.
---@return boolean
function CommonHandlers.AttackCanElectrocute(_, data)
    return data ~= nil and data.stimuli == "electric"
end

---Enters the shocked state, or failing that "hit".
---@param onshocked fun(inst: EntityScript)?
---@return boolean entered
function CommonHandlers.TryGoToElectrocuteState(inst, data, state, statedata, onshocked)
    state = state or inst.sg:HasState("electrocute") and "electrocute" or "hit"
    if not inst.sg:HasState(state) then
        return false
    elseif onshocked then
        onshocked(inst)
    end
    CommonHandlers.UpdateElectrocuteRecoveryDelay(inst)
    inst.sg:GoToState(state, statedata or data)
    return true
end

---@return boolean entered
function CommonHandlers.TryElectrocuteOnEvent(inst, data, ...)
    local inventory, sg = inst.components.inventory, inst.sg
    local protected = inst:HasTag("electricdamageimmune")
        or sg.mem.noelectrocute
        or inventory and inventory:IsInsulated()
    local occupied = sg:HasAnyStateTag("dead", "nointerrupt", "noelectrocute") and not sg:HasStateTag("canelectrocute")
    return not (protected or occupied or CommonHandlers.ElectrocuteRecoveryDelay(inst))
        and CommonHandlers.TryGoToElectrocuteState(inst, data, ...)
end

---@return boolean entered
function CommonHandlers.TryElectrocuteOnAttacked(inst, data, ...)
    return CommonHandlers.AttackCanElectrocute(inst, data) and CommonHandlers.TryElectrocuteOnEvent(inst, data, ...)
end

---@return EventHandler
function CommonHandlers.OnElectrocute()
    return EventHandler("electrocute", function(inst, data)
        if not is_dead(inst) then
            CommonHandlers.TryElectrocuteOnEvent(inst, data)
        end
    end)
end

local function jolt(inst, data)
    local freezable, sleeper = inst.components.freezable, inst.components.sleeper
    if freezable and freezable:IsFrozen() then
        freezable:Unfreeze()
    end
    if sleeper then
        sleeper:WakeUp()
    end
    inst.sg:SetTimeout(data and data.duration or SHOCK_SECONDS)
end

---@param timelines { loop: table?, pst: table? }?
---@param anims { loop: any, pst: any }?
---@param fns table? `loop_onenter`, `loop_onexit`, `pst_onenter`, `pst_onexit` and `onanimover`.
function CommonStates.AddElectrocuteStates(states, timelines, anims, fns)
    timelines, anims, fns = timelines or {}, anims or {}, fns or {}
    pose.add(states, {
        name = "electrocute",
        tags = { "busy", "electrocute", "hit", "noelectrocute", "nosleep" },
        anim = anims.loop or "shock_loop",
        loop = true,
        timeline = timelines.loop,
        onenter = pose.chain(jolt, fns.loop_onenter),
        ontimeout = pose.go_to("electrocute_pst"),
        onexit = fns.loop_onexit,
    })
    pose.add(states, {
        name = "electrocute_pst",
        tags = { "busy", "electrocute", "hit", "noelectrocute" },
        anim = anims.pst or "shock_pst",
        timeline = timelines.pst,
        onenter = fns.pst_onenter,
        onexit = fns.pst_onexit,
        events = { fns.onanimover and EventHandler("animover", fns.onanimover) or pose.when_done("animover", "idle") },
    })
end
