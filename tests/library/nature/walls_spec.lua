local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

-- The middle one of three, so that nothing slides round it.
local function wall_at_three()
    local wall = sim.spawn("wall_wood", 3.5, 0.5)
    sim.spawn("wall_stone", 3.5, -0.5)
    sim.spawn("wall_stone", 3.5, 1.5)
    sim.tick(3)
    return wall
end

local function how_far_a_runner_gets()
    local runner = dummies.creature(0, 0.5)
    runner.components.locomotor:RunInDirection(0)
    sim.advance(1)
    local x = runner:GetPosition().x
    runner:Remove()
    return x
end

local function path_is_clear()
    return TheWorld.Pathfinder:IsClear(0, 0, 0.5, 7, 0, 0.5)
end

describe("a wall", function()
    it("blocks bodies and paths, before and after a save", function()
        wall_at_three()
        expect.between(2, 2.7, how_far_a_runner_gets())
        assert.is_false(path_is_clear())
        sim.reload()
        sim.tick(3)
        expect.between(2, 2.7, how_far_a_runner_gets())
        assert.is_false(path_is_clear())
    end)

    it("blocks nothing as rubble, even after a save, until it is repaired", function()
        local wall = wall_at_three()
        wall.components.health:Kill()
        wall = sim.reload()(wall)
        sim.tick(3)
        assert.is_true(path_is_clear())
        expect.between(6, 9, how_far_a_runner_gets())

        assert.is_true(wall.components.repairable:Repair(dummies.creature(-9, 9), sim.spawn("boards", -9, 9)))
        sim.tick(3)
        assert.are.equal(TUNING.REPAIR_BOARDS_HEALTH, wall.components.health.currenthealth)
        assert.is_false(path_is_clear())
    end)

    it("is hammered into its material, which opens the way", function()
        wall_at_three().components.workable:Destroy(dummies.creature(0, 5))
        sim.tick(3)
        expect.count(1, "log")
        assert.is_true(path_is_clear())
    end)

    it("is built on the grid at half health", function()
        sim.spawn("wall_stone_item").components.deployable:Deploy(Vector3(8.2, 0, 4.9), dummies.creature(0, 0))
        local wall = sim.find("wall_stone")[1]
        assert.are.same({ 8.5, 0, 4.5 }, { wall.Transform:GetWorldPosition() })
        assert.are.equal(TUNING.STONEWALL_HEALTH / 2, wall.components.health.currenthealth)
    end)
end)
