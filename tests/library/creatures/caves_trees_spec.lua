-- One set of outlines serves both script libraries, so a run on the game's scripts proves that the trees are the same.
local OUTLINES = require("tests.library.creatures.caves_trees")
local PARTS = require("tests.library.creatures.caves_parts")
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

local HAS = {
    tags = EntityScript.HasTag,
    components = function(inst, name)
        return inst.components[name]
    end,
    states = function(inst, name)
        return inst.sg:HasState(name)
    end,
}

describe("the prefab", function()
    for prefab, parts in orderedPairs(PARTS) do
        it(prefab .. " has the game's tags, components and states", function()
            local inst, missing = sim.spawn(prefab, 0, 0), {}
            for kind, names in orderedPairs(parts) do
                for name in names:gmatch("%S+") do
                    missing[#missing + 1] = not HAS[kind](inst, name) and kind .. ":" .. name or nil
                end
            end
            assert.are.equal("", table.concat(missing, " "))
        end)
    end
end)
