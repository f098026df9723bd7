require("stategraphs/commonstates")

local actionhandlers = {
    ActionHandler(ACTIONS.EAT, "eat"),
}

local events = {
    CommonHandlers.OnLocomote(true, true),
    CommonHandlers.OnDeath(),
}

local function StopAndPlay(inst, animation, loop)
    inst.components.locomotor:StopMoving()
    inst.AnimState:PlayAnimation(animation, loop)
end

local states = {
    State({
        name = "idle",
        tags = { "idle", "canrotate" },
        onenter = function(inst)
            StopAndPlay(inst, "idle", true)
        end,
    }),

    State({
        name = "eat",
        tags = { "busy" },
        onenter = function(inst)
            StopAndPlay(inst, "rabbit_eat_loop", true)
            inst.sg:SetTimeout(1)
        end,
        ontimeout = function(inst)
            inst:PerformBufferedAction()
            inst.sg:GoToState("idle")
        end,
    }),

    State({
        name = "death",
        tags = { "busy" },
        onenter = function(inst)
            StopAndPlay(inst, "death")
            RemovePhysicsColliders(inst)
            inst.components.lootdropper:DropLoot()
        end,
    }),
}

CommonStates.AddWalkStates(states, nil, { startwalk = "walk", walk = "walk", stopwalk = "idle" })
CommonStates.AddRunStates(states, nil, { startrun = "run_pre", run = "run", stoprun = "idle" })

return StateGraph("starter_critter", states, events, "idle", actionhandlers)
