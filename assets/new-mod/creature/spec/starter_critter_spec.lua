-- Asking for `sim` gives each test a fresh world with this mod loaded.
local sim = require("sim")

describe("a critter", function()
    it("walks to berries and eats them", function()
        local critter = sim.spawn("starter_critter", 0, 0)
        local berries = sim.spawn("berries", 6, 0)
        local meals = sim.record(critter, "oneat")

        sim.advance_until(function()
            return #meals > 0
        end, 10)

        assert.is_false(berries:IsValid())
    end)

    it("runs from a player", function()
        local critter = sim.spawn("starter_critter", 0, 0)
        local player = sim.add_player("wilson", 2, 0)

        sim.advance_until(function()
            return sim.distance(critter, player) > 5
        end, 5)

        assert.running(critter, "RunAway")
    end)

    it("drops meat when it dies", function()
        sim.spawn("starter_critter", 0, 0).components.health:Kill()
        sim.advance(1)
        assert.are.equal(1, #sim.find("smallmeat"))
    end)
end)

describe("a sturdy critter", function()
    sim.world({ config = { health = 100 } })

    it("has the health that was chosen", function()
        assert.are.equal(100, sim.spawn("starter_critter", 0, 0).components.health.maxhealth)
    end)
end)
