-- One set of outlines serves both script libraries, so a run on the game's scripts proves that the trees are the same.
local OUTLINES = require("tests.library.creatures.caves_trees")
local outline = require("tests.library.creatures.caves_outline")
local sim = require("sim")

describe("the behaviour tree", function()
    for prefab, expected in orderedPairs(OUTLINES) do
        it("of " .. prefab .. " has the game's shape", function()
            local inst = sim.spawn(prefab, 0, 0)
            sim.advance_until(function()
                return inst.brain ~= nil and inst.brain.bt ~= nil
            end, 1)
            assert.are.equal(expected, outline(inst))
        end)
    end
end)
