local sim = require("sim")

describe("a stategraph", function()
    local inst, log

    local function noting(text, result)
        return function()
            log[#log + 1] = text
            return result
        end
    end

    local function go_to(state)
        return function()
            inst.sg:GoToState(state)
        end
    end

    local function start(states, events, actions)
        table.insert(states, State({ name = "idle", tags = { "idle" } }))
        package.loaded["stategraphs/SGspec"] = StateGraph("spec", states, events or {}, "idle", actions)
        inst, log = CreateEntity(), {}
        inst.entity:AddTransform()
        inst:SetStateGraph("SGspec")
        sim.tick(2)
    end

    it("plays a timeline in order of time, then times out", function()
        start({
            State({
                name = "work",
                onenter = function(_, seconds)
                    inst.sg:SetTimeout(seconds)
                end,
                timeline = { FrameEvent(6, noting("late")), FrameEvent(2, noting("early")) },
                ontimeout = go_to("idle"),
                onexit = noting("exit"),
            }),
        })
        inst.sg:GoToState("work", 0.5)
        sim.tick(4)
        assert.are.same({ "early" }, log)
        sim.tick(8)
        assert.in_state(inst, "work")
        sim.tick(5)
        assert.are.same({ "early", "late", "exit" }, log)
    end)

    it("mirrors some state tags on the entity, and forgets statemem between states", function()
        start({ State({ name = "work", tags = { "busy", "private" } }) })
        inst.sg:GoToState("work")
        inst.sg.statemem.note, inst.sg.mem.note = 1, 2
        assert.are.same({ true, false }, { inst:HasTag("busy"), inst:HasTag("private") })
        assert.is_true(inst.sg:HasStateTag("private"))
        inst.sg:GoToState("idle")
        assert.is_not.has_tag(inst, "busy")
        assert.are.same({ nil, 2 }, { inst.sg.statemem.note, inst.sg.mem.note })
    end)

    it("handles an event later in the tick, in the state first and then in the graph", function()
        local state_events = { EventHandler("poke", noting("state")), EventHandler("kept", noting("kept", true)) }
        start(
            { State({ name = "work", events = state_events }) },
            { EventHandler("poke", noting("graph")), EventHandler("kept", noting("leaked")) }
        )
        inst.sg:GoToState("work")
        inst:PushEvent("poke")
        inst:PushEvent("kept")
        assert.are.same({}, log)
        sim.tick()
        assert.are.same({ "state", "graph", "kept" }, log)
    end)

    it("calls onupdate on every tick of its state", function()
        start({ State({ name = "work", onupdate = noting("tick") }) })
        inst.sg:GoToState("work")
        sim.tick(5)
        inst.sg:GoToState("idle")
        sim.tick(5)
        assert.are.equal(5, #log)
    end)

    it("stays where it is when told to enter a state that it lacks", function()
        start({})
        inst.sg:GoToState("nowhere")
        assert.in_state(inst, "idle")
    end)

    it("carries out an action in its handler's state, and fails one that has no handler", function()
        local wave, bow = Action(), Action()
        wave.id, wave.fn, bow.id = "WAVE", noting("waved", true), "BOW"
        local perform = FrameEvent(3, function()
            inst:PerformBufferedAction()
        end)
        start({ State({ name = "wave", timeline = { perform } }) }, nil, { ActionHandler(wave, "wave") })

        local refused = BufferedAction(inst, nil, bow)
        refused:AddFailAction(noting("refused"))
        inst:PushBufferedAction(refused)
        inst:PushBufferedAction(BufferedAction(inst, nil, wave))
        assert.in_state(inst, "wave")
        sim.tick(5)
        assert.are.same({ "refused", "waved" }, log)
    end)
end)
