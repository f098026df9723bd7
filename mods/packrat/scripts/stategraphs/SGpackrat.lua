require("stategraphs/commonstates")

local actionhandlers = {
    ActionHandler(ACTIONS.PICKUP, "rummage"),
    ActionHandler(ACTIONS.PACKRAT_UNLOAD, "rummage"),
}

local events = {
    CommonHandlers.OnLocomote(true, true),
    CommonHandlers.OnDeath(),
}

local states = {
    State({
        name = "idle",
        tags = { "idle", "canrotate" },
        onenter = function(inst)
            inst.components.locomotor:StopMoving()
            inst.AnimState:PlayAnimation("idle1", true)
        end,
    }),

    State({
        name = "rummage",
        tags = { "busy" },
        onenter = function(inst)
            inst.components.locomotor:StopMoving()
            inst.AnimState:PlayAnimation("eat_pre")
            inst.AnimState:PushAnimation("eat_pst", false)
        end,
        timeline = {
            TimeEvent(8 * FRAMES, function(inst)
                inst:PerformBufferedAction()
            end),
        },
        events = {
            EventHandler("animqueueover", function(inst)
                inst.sg:GoToState("idle")
            end),
        },
    }),

    State({
        name = "death",
        tags = { "busy" },
        onenter = function(inst)
            inst.components.locomotor:StopMoving()
            inst.AnimState:PlayAnimation("death")
            RemovePhysicsColliders(inst)
            inst.components.lootdropper:DropLoot()
        end,
    }),
}

CommonStates.AddWalkStates(states)
CommonStates.AddRunStates(states)

return StateGraph("packrat", states, events, "idle", actionhandlers)
