-- Asking for `sim` gives each test a fresh world with this mod loaded. Any Lua error in that world fails the test.
local sim = require("sim")

describe("a world with the mod", function()
    it("keeps its player through a save and a load", function()
        local player = sim.add_player("wilson", 0, 0)
        sim.advance(3)

        player = sim.reload()(player)
        sim.advance(3)

        assert.is_true(player:IsValid())
    end)
end)
