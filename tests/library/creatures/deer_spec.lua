local expect = require("tests.library.support.expect")
local herds = require("tests.library.support.herds")
local sim = require("sim")
local village = require("tests.library.support.village")

local function herding()
    return TheWorld.components.deerherding
end

---A deer at the origin, whose place in the world's herd is at `x`.
local function herded(x, grazing)
    local spawner = TheWorld.components.deerherdspawner
    spawner:SpawnDeer(village.ORIGIN, village.ORIGIN)
    herding():Init(Vector3(x, 0, 0), spawner)
    herding().isgrazing = grazing or false
    return sim.find("deer")[1]
end

describe("a lone deer", function()
    it("panics when haunted", village.bolts("deer", "haunted", "PanicHaunted"))
    it("panics when on fire", village.bolts("deer", "on fire", "PanicTrigger"))
    it("bolts from a fence", village.bolts("deer", "shocked by a fence", "ElectricShock"))

    it("flees a player who hurts it", function()
        local inst, player = village.spawn("deer"), herds.player(5, 0)
        inst.components.combat:GetAttacked(player, 1)
        village.until_doing(inst, "Flee", "RunAway")
        village.until_beyond(inst, player, 15)
    end)

    it("breaks a wall that pens it in", function()
        local inst = village.spawn("deer")
        local player = herds.player(-8, 0)
        sim.advance(2.5)
        sim.teleport(inst, 0, 0)
        herds.until_struck(herds.wall_in(inst, player))
    end)

    it("watches a player who is right beside it", function()
        village.until_facing(village.spawn("deer"), herds.player(0, 1.6))
    end)

    it("makes for a salt lick", function()
        local inst, lick = village.spawn("deer"), sim.spawn("saltlick", 18, 0)
        village.until_doing(inst, "Stay Near Salt")
        village.until_near(inst, lick, 15.5)
    end)

    it("wanders", function()
        village.until_moved(village.spawn("deer"), "Wander")
    end)

    it("stands still if a mod leaves it nothing else to do", function()
        local inst = village.spawn("deer")
        local branches = inst.brain.bt.root.children
        branches[3].children = {}
        inst.brain.bt:Reset()
        village.until_doing(inst, "StandStill")
        herds.stays_put(inst, 1)
    end)

    it("grows an antler", function()
        local inst = village.spawn("deer")
        inst:PushEvent("queuegrowantler")
        inst.components.timer:SetTimeLeft("growantler", 0.1)
        herds.until_true(function()
            return inst.hasantler ~= nil
        end)
        expect.between(1, 3, inst.hasantler)
    end)
end)

describe("a deer in the herd", function()
    it("runs to catch up", function()
        local inst = herded(22)
        village.until_state(inst, "run")
        village.until_near(inst, Vector3(22, 0, 0), 10, 4)
    end)

    it("walks to its place", function()
        local inst = herded(12)
        village.until_state(inst, "walk")
        assert.is_true(village.is_doing(inst, "Herd Mentality", "Leash"))
        village.until_near(inst, Vector3(12, 0, 0), 8)
    end)

    it("alerts the herd to a player, and turns to look", function()
        local player = herds.player(0, 5)
        local inst = herded(0)
        village.until_facing(inst, player, "Herd Mentality")
        assert.is_true(herding():IsAHerdAlertTarget(player))
    end)

    it("grazes when the herd does", function()
        village.until_moved(herded(0, true), "Grazing", "Wander")
    end)

    it("roams with the herd", function()
        local inst = herded(0)
        village.until_beyond(inst, village.ORIGIN, 6)
        expect.between(6, 30, sim.distance(herding().herdlocation, village.ORIGIN))
    end)
end)
