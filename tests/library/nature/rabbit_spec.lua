local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

local function rabbit_from_hole()
    local hole = sim.spawn("rabbithole", 0, 0)
    sim.tick(2)
    hole.components.spawner:ReleaseChild()
    local rabbit = hole.components.spawner.child
    sim.teleport(rabbit, 6, 0)
    sim.advance(0.5)
    return rabbit, hole
end

local function until_inside(hole, label)
    local spawner = hole.components.spawner
    sim.advance_until(function()
        return sim.running(spawner.child, label)
    end, 2)
    sim.advance_until(function()
        return spawner:IsOccupied()
    end, 6)
end

describe("a rabbit", function()
    it("wanders by day", function()
        local rabbit = sim.spawn("rabbit", 0, 0)
        sim.advance_until(function()
            return sim.distance(rabbit, Vector3(0, 0, 0)) > 1
        end, 10)
        assert.running(rabbit, "Wander")
    end)

    it("eats a carrot, but not meat", function()
        sim.spawn("rabbit", 0, 0)
        local meat, carrot = sim.spawn("meat", 1, 0), sim.spawn("carrot", 3, 0)
        sim.advance_until(function()
            return not carrot:IsValid()
        end, 15)
        assert.is_true(meat:IsValid())
    end)

    it("runs from what comes very close", function()
        local rabbit, hunter = sim.spawn("rabbit", 0, 0), dummies.marker(2, 0, "scarytoprey")
        sim.advance(1)
        assert.are.equal(RUNNING, rabbit.brain.bt.root.children[3].status)
        sim.advance_until(function()
            return sim.distance(rabbit, hunter) > 6
        end, 3)
    end)

    it("bolts for its hole from what it sees coming", function()
        local _, hole = rabbit_from_hole()
        dummies.marker(10, 0, "scarytoprey")
        until_inside(hole, "RunAway")
    end)

    it("goes home at dusk, and is still there after a save", function()
        local _, hole = rabbit_from_hole()
        sim.set_phase("dusk")
        until_inside(hole, "IsNight")
        assert.is_true(sim.reload()(hole).components.spawner:IsOccupied())
    end)

    it("goes home in spring", function()
        local _, hole = rabbit_from_hole()
        sim.set_season("spring")
        until_inside(hole, "IsSpring")
    end)

    it("goes home when another is attacked", function()
        local _, hole = rabbit_from_hole()
        sim.spawn("rabbit", 20, 0).components.combat:GetAttacked(dummies.creature(22, 0), 1)
        until_inside(hole, "go home")
    end)

    it("panics when it burns", function()
        local rabbit = sim.spawn("rabbit", 0, 0)
        rabbit.components.burnable:Ignite()
        sim.advance_until(function()
            return sim.running(rabbit, "Panic")
        end, 3)
    end)

    it("runs from a fence that has shocked it", function()
        local rabbit = sim.spawn("rabbit", 0, 0)
        sim.advance(0.5)
        rabbit.panic_electric_field = { fences = { dummies.marker(2, 0) } }
        rabbit:PushEvent("shocked_by_new_field", rabbit.panic_electric_field)
        sim.advance(0.5)
        assert.running(rabbit, "AvoidElectricFence")
    end)

    it("leaves a morsel, and its hole starts on another", function()
        local rabbit, hole = rabbit_from_hole()
        rabbit.components.health:Kill()
        sim.advance_until(function()
            return #sim.find("smallmeat") == 1
        end, 5)
        local left = hole.components.worldsettingstimer:GetTimeLeft("Spawner_SpawnDelay")
        expect.between(TUNING.RABBIT_RESPAWN_TIME - 6, TUNING.RABBIT_RESPAWN_TIME, left)
    end)
end)

describe("a rabbit hole", function()
    local function occupied_hole()
        local rabbit, hole = rabbit_from_hole()
        hole.components.spawner:GoHome(rabbit)
        return hole, hole.components.spawner
    end

    local function skip(hole, seconds)
        hole:LongUpdate(seconds)
        sim.tick(3)
    end

    it("lets its rabbit out by day", function()
        local hole, spawner = occupied_hole()
        skip(hole, 185)
        assert.is_false(spawner:IsOccupied())
    end)

    it("keeps it in at night", function()
        local hole, spawner = occupied_hole()
        sim.set_phase("night")
        skip(hole, 185)
        assert.is_true(spawner:IsOccupied())
    end)

    it("turns a rabbit out when dug up", function()
        local hole = occupied_hole()
        hole.components.workable:Destroy(dummies.creature(9, 0))
        assert.is_false(hole:IsValid())
        expect.count(1, "rabbit")
        assert.is_not.has_tag(sim.find("rabbit")[1], "INLIMBO")
    end)
end)
