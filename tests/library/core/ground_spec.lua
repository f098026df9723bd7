local sim = require("sim")

describe("the ground", function()
    sim.world({ map = { "#####~~~~", "#r...~~~~", "#....~~~~", "#....~~~~", "#####~~~~" } })

    it("is land, ocean or neither, and land overhangs its shore", function()
        local map = TheWorld.Map
        local function kinds(x)
            return { map:IsAboveGroundAtPoint(x, 0, 0), map:IsPassableAtPoint(x, 0, 0), map:IsOceanAtPoint(x, 0, 0) }
        end
        assert.are.same({ true, true, false }, kinds(0))
        assert.are.same({ false, true, false }, kinds(2.5))
        assert.are.same({ false, false, true }, kinds(8))
        assert.is_false(not not map:IsPassableAtPoint(-16, 0, 0, true))
    end)

    it("offers a walkable offset to one side when the way ahead is water", function()
        local offset, angle, deflected = FindWalkableOffset(Vector3(0, 0, 0), 0, 4, 4)
        assert.is_near(4, offset.z, 0.01)
        assert.is_near(-PI / 2, angle, 0.01)
        assert.is_true(deflected)
        assert.is_near(6, FindSwimmableOffset(Vector3(0, 0, 0), PI, 6, 2).x, 0.01)
    end)

    it("takes plants on soil, and only where there is room", function()
        assert.is_false(not not TheWorld.Map:CanPlantAtPoint(-12, 0, -4))
        assert.is_true(TheWorld.Map:CanPlantAtPoint(-4, 0, 0))
        sim.spawn("log", -4, 0)
        assert.is_false(TheWorld.Map:IsDeployPointClear(Vector3(-5, 0, 0), nil, 2))
        assert.is_true(TheWorld.Map:IsDeployPointClear(Vector3(-7, 0, 0), nil, 2))
    end)
end)
