local sim = require("sim")

local function scatter_loot()
    return { sim.spawn("log", 8, 0), sim.spawn("flint", 8, 4), sim.spawn("twigs", 4, 8) }
end

describe("a packrat", function()
    it("carries a full load to its pile in one trip", function()
        local rat = sim.spawn("packrat", 0, 0)
        local loot = scatter_loot()
        local trips = sim.record(rat, "hoarded")

        sim.advance_until(function()
            return #trips > 0
        end)

        assert.are.equal(3, trips[1].data.count)
        for _, item in ipairs(loot) do
            assert.is_true(sim.distance(item, Vector3(0, 0, 0)) < 3)
        end
    end)

    it("leaves its own pile alone", function()
        local rat = sim.spawn("packrat", 0, 0)
        sim.spawn("log", 1, 1)
        sim.advance(10)
        assert.are.equal(0, rat.components.hoarder:CountCarried())
        assert.running(rat, "Wander")
    end)

    it("runs from a player, whatever it was doing", function()
        local rat = sim.spawn("packrat", 0, 0)
        scatter_loot()
        sim.advance(1)
        assert.running(rat, "Gather")

        local player = sim.add_player("wilson", 4, 2)
        sim.advance_until(function()
            return sim.running(rat, "RunAway") and sim.distance(rat, player) > 7
        end, 5)
    end)

    it("remembers its pile after a save", function()
        local rat = sim.spawn("packrat", 20, -12)
        sim.advance(10)
        local pile = sim.reload()(rat).components.hoarder:GetPile()
        assert.are.same({ 20, -12 }, { pile.x, pile.z })
    end)

    it("ranks its cares as it always has", function()
        local rat = sim.spawn("packrat", 0, 0)
        sim.tick(2)
        assert.matches_snapshot(sim.tree(rat))
    end)

    it("fetches a log as it always has", function()
        local rat = sim.spawn("packrat", 0, 0)
        local trace = sim.trace(rat, sim.spawn("log", 6, 0))
        sim.advance(8)
        assert.matches_snapshot(trace)
    end)
end)

describe("a packrat with small pouches", function()
    sim.world({ config = { capacity = 1 } })

    it("makes a trip for each thing", function()
        local rat = sim.spawn("packrat", 0, 0)
        scatter_loot()
        local trips = sim.record(rat, "hoarded")

        sim.advance_until(function()
            return rat.components.hoarder.delivered == 3
        end, 60)

        assert.are.equal(3, #trips)
    end)
end)
