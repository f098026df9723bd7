-- The rabbit: it hops or runs, stops to look about, and lies stunned for a while when dropped.
require("stategraphs/commonstates")

local function to(state)
    return function(inst)
        inst.sg:GoToState(state)
    end
end

local function on_locomote(inst)
    local sg, locomotor = inst.sg, inst.components.locomotor
    if not (sg:HasStateTag("idle") or sg:HasStateTag("moving")) then
        return
    end
    local state, tag = "idle", "idle"
    if locomotor:WantsToMoveForward() then
        local running = locomotor:WantsToRun()
        state, tag = running and "run" or "hop", running and "running" or "hopping"
    end
    if not sg:HasStateTag(tag) then
        sg:GoToState(state)
    end
end

---A state spent on the spot, for between `least` and `most` seconds.
local function pause(name, tags, animation, least, most, ontimeout)
    local function onenter(inst)
        inst.Physics:Stop()
        inst.AnimState:PlayAnimation(animation, true)
        inst.sg:SetTimeout(least + (most - least) * math.random())
    end
    return State({ name = name, tags = tags, onenter = onenter, ontimeout = ontimeout })
end

local function finish_action(inst)
    inst:PerformBufferedAction()
    if inst:IsValid() then
        inst.sg:GoToState("idle")
    end
end

local function stunned()
    local state = pause("stunned", { "busy", "stunned" }, "stunned_loop", 4, 8, to("idle"))
    local lie_still = state.onenter
    function state.onenter(inst)
        lie_still(inst)
        inst.components.inventoryitem.canbepickedup = true
    end
    function state.onexit(inst)
        inst.components.inventoryitem.canbepickedup = false
    end
    return state
end

local function run(name, animation)
    local function onenter(inst)
        inst.AnimState:PlayAnimation(animation)
        inst.components.locomotor:RunForward()
    end
    local events = { EventHandler("animover", to("run_loop")) }
    return State({ name = name, tags = { "moving", "running", "canrotate" }, onenter = onenter, events = events })
end

local states = {
    pause("idle", { "idle", "canrotate" }, "idle", 1, 2, to("look")),
    pause("look", { "idle", "canrotate" }, "lookup_loop", 1, 2, to("idle")),
    pause("eat", {}, "rabbit_eat_loop", 2, 6, finish_action),
    pause("trapped", { "busy", "trapped", "noelectrocute" }, "stunned_loop", 1, 1, to("idle")),
    stunned(),
    run("run", "run_pre"),
    run("run_loop", "run"),

    State({ name = "action", onenter = finish_action }),

    State({
        name = "hop",
        tags = { "moving", "canrotate", "hopping" },
        onenter = function(inst)
            inst.AnimState:PlayAnimation("walk")
            inst.components.locomotor:WalkForward()
            inst.sg:SetTimeout(0.5 + 2 * math.random())
        end,
        onupdate = function(inst)
            if not inst.components.locomotor:WantsToMoveForward() then
                inst.sg:GoToState("idle")
            end
        end,
        ontimeout = to("hop"),
    }),

    State({
        name = "hit",
        tags = { "busy" },
        onenter = function(inst)
            inst.Physics:Stop()
            inst.AnimState:PlayAnimation("hit")
        end,
        events = { EventHandler("animover", to("idle")) },
    }),

    State({
        name = "death",
        tags = { "busy" },
        onenter = function(inst)
            inst.Physics:Stop()
            inst.AnimState:PlayAnimation("death")
            RemovePhysicsColliders(inst)
            inst.components.lootdropper:DropLoot(inst:GetPosition())
        end,
    }),
}

CommonStates.AddSleepStates(states)
CommonStates.AddFrozenStates(states)

local function unless_dead(event, state)
    return EventHandler(event, function(inst)
        if not inst.components.health:IsDead() then
            inst.sg:GoToState(state)
        end
    end)
end

local events = {
    EventHandler("locomote", on_locomote),
    EventHandler("death", to("death")),
    unless_dead("attacked", "hit"),
    unless_dead("trapped", "trapped"),
    unless_dead("stunbomb", "stunned"),
    CommonHandlers.OnSleep(),
    CommonHandlers.OnFreeze(),
}

local actionhandlers = { ActionHandler(ACTIONS.EAT, "eat"), ActionHandler(ACTIONS.GOHOME, "action") }

return StateGraph("rabbit", states, events, "idle", actionhandlers)
