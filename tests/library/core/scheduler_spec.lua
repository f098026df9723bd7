local sim = require("sim")

describe("the scheduler", function()
    local inst, ticks, start

    local function note()
        ticks[#ticks + 1] = GetTick() - start
    end

    before_each(function()
        sim.tick(2)
        inst, ticks, start = CreateEntity(), {}, GetTick()
    end)

    it("runs a task with no delay on the next tick, with its arguments", function()
        local got
        inst:DoTaskInTime(0, function(...)
            got = { ... }
            note()
        end, "a", 2)
        sim.tick(3)
        assert.are.same({ 1 }, ticks)
        assert.are.equal(inst, got[1])
        assert.are.same({ "a", 2 }, { got[2], got[3] })
    end)

    it("repeats a periodic task after its own first delay, until it is cancelled", function()
        local task = inst:DoPeriodicTask(0.35, note, 0.15)
        sim.tick(30)
        task:Cancel()
        sim.tick(30)
        assert.are.same({ 5, 16, 27 }, ticks)
    end)

    it("tells how long a task has left", function()
        local task = inst:DoTaskInTime(3, note)
        sim.advance(1)
        assert.is_near(2, GetTaskRemaining(task), 0.05)
    end)

    it("drops the tasks and threads of a removed entity", function()
        inst:DoTaskInTime(0.2, note)
        inst:StartThread(function()
            Sleep(0.2)
            note()
        end)
        sim.tick()
        inst:Remove()
        sim.advance(1)
        assert.are.same({}, ticks)
    end)

    it("resumes a thread after a yield and after a sleep", function()
        inst:StartThread(function()
            note()
            Yield()
            note()
            Sleep(0.35)
            note()
        end)
        sim.advance(1)
        assert.are.same({ 1, 2, 13 }, ticks)
    end)

    it("updates a component from the tick after next, for as long as it asks", function()
        local component = { inst = inst, OnUpdate = note }
        inst.components.counter = component
        inst:StartUpdatingComponent(component)
        sim.tick(3)
        inst:StopUpdatingComponent(component)
        sim.tick(3)
        assert.are.same({ 2, 3 }, ticks)
    end)

    it("updates a component at once if its entity is already being updated, or restarts it in a task", function()
        local first, second = { inst = inst, OnUpdate = type }, { inst = inst, OnUpdate = note }
        inst.components.first, inst.components.second = first, second
        inst:StartUpdatingComponent(first)
        sim.tick(2)
        inst:StartUpdatingComponent(second)
        inst:DoTaskInTime(1.5 * FRAMES, function()
            inst:StopUpdatingComponent(first)
            inst:StopUpdatingComponent(second)
            inst:StartUpdatingComponent(second)
        end)
        sim.tick(3)
        assert.are.same({ 3, 4, 5 }, ticks)
    end)
end)

describe("events", function()
    local source, listener, heard

    local function hear(_, data)
        heard[#heard + 1] = data
    end

    before_each(function()
        source, listener, heard = CreateEntity(), CreateEntity(), {}
        listener:ListenForEvent("ping", hear, source)
    end)

    it("reach a listener at once, until its callback is removed", function()
        source:PushEvent("ping", 1)
        listener:PushEvent("ping", 2)
        listener:RemoveEventCallback("ping", hear, source)
        source:PushEvent("ping", 3)
        assert.are.same({ 1 }, heard)
    end)

    it("stop when the listener is removed", function()
        listener:Remove()
        source:PushEvent("ping", 1)
        assert.are.same({}, heard)
    end)

    it("do not reach a handler that is added while they are being delivered", function()
        source:ListenForEvent("pong", function()
            source:ListenForEvent("pong", hear)
        end)
        source:PushEvent("pong", 1)
        source:PushEvent("pong", 2)
        assert.are.same({ 2 }, heard)
    end)

    it("are raised by a net_event on the next tick, each time it is pushed", function()
        source.entity:AddNetwork()
        local signal, count = net_event(source.GUID, "bell"), 0
        source:ListenForEvent("bell", function()
            count = count + 1
        end)
        for expected = 1, 2 do
            signal:push()
            sim.tick()
            assert.are.equal(expected, count)
        end
    end)
end)
