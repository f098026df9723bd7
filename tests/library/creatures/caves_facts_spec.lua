-- Mods reach into trees by index, label and class. facts.test.ts holds these snapshots to the game's.
local PARTS = require("tests.library.creatures.caves_parts")
local outline = require("tests.library.support.outline")
local sim = require("sim")

describe("the behaviour tree", function()
    local prefabs = "lightflier lureplant stalker stalker_atrium stalker_forest stalker_minion toadstool"
    for prefab in prefabs:gmatch("%S+") do
        it("of " .. prefab .. " has the game's shape", function()
            local inst = sim.spawn(prefab, 0, 0)
            sim.advance_until(function()
                return inst.brain ~= nil and inst.brain.bt ~= nil
            end, 1)
            assert.matches_snapshot(outline(inst))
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
