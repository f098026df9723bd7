-- Idling, and states that are one animation long.
local pose = require("stategraphs/common/pose")

local FIDGET_CHANCE = 0.1
local SHORT_ACTION_SECONDS = 6 * FRAMES

---@return EventHandler
function CommonHandlers.OnStep()
    return EventHandler("step", function(inst)
        if inst.SoundEmitter then
            inst.SoundEmitter:PlaySound("dontstarve/movement/run_dirt")
        end
    end)
end

---@param states State[]
---@param fidget string? A state to enter now and then.
---@param anim string|(fun(inst: EntityScript): string)|nil
---@param timeline TimeEvent[]?
function CommonStates.AddIdle(states, fidget, anim, timeline)
    local function idle_again(inst)
        inst.sg:GoToState(fidget and math.random() < FIDGET_CHANCE and fidget or "idle")
    end
    pose.add(states, {
        name = "idle",
        tags = { "idle", "canrotate" },
        timeline = timeline,
        ontimeout = idle_again,
        next = idle_again,
        -- `after` is true, or an animation to play first: either way, what is playing is let finish.
        onenter = function(inst, after)
            local art, name = inst.AnimState, FunctionOrValue(anim, inst) or "idle_loop"
            if type(after) == "string" then
                art:PlayAnimation(after)
            end
            if after and not art:AnimDone() then
                return
            elseif not art:IsCurrentAnimation(name) or art:AnimDone() then
                art:PlayAnimation(name, true)
            end
            inst.sg:SetTimeout(art:GetCurrentAnimationLength())
        end,
    })
end

---@param fns { onenter: function?, onexit: function? }?
function CommonStates.AddSimpleState(states, name, anim, tags, finishstate, timeline, fns)
    pose.add(states, {
        name = name,
        tags = tags,
        anim = anim,
        timeline = timeline,
        next = finishstate or "idle",
        onenter = fns and fns.onenter,
        onexit = fns and fns.onexit,
    })
end

---A simple state that performs the buffered action after `time`, unless it is given a timeline of its own.
function CommonStates.AddSimpleActionState(states, name, anim, time, tags, finishstate, timeline, fns)
    timeline = timeline or { TimeEvent(time, pose.perform) }
    CommonStates.AddSimpleState(states, name, anim, tags, finishstate, timeline, fns)
end

function CommonStates.AddShortAction(states, name, anim, timeout, finishstate)
    pose.add(states, {
        name = name,
        tags = { "doing" },
        anim = anim,
        next = finishstate or "idle",
        ontimeout = pose.perform,
        onenter = function(inst)
            inst.sg:SetTimeout(timeout or SHORT_ACTION_SECONDS)
        end,
    })
end

---A first state, which passes straight on to `default_state`.
function CommonStates.AddInitState(states, default_state)
    table.insert(states, State({ name = "init", onenter = pose.go_to(default_state or "idle") }))
end

---@return EventHandler
function CommonHandlers.OnIpecacPoop()
    return EventHandler("ipecacpoop", function(inst)
        local health = inst.components.health
        if not (inst.sg:HasStateTag("busy") or health and health:IsDead()) then
            inst.sg:GoToState("ipecacpoop")
        end
    end)
end

function CommonStates.AddIpecacPoopState(states, anim)
    CommonStates.AddSimpleState(states, "ipecacpoop", anim or "hit", { "busy" })
end
