local dummies = require("tests.library.support.dummies")
local sim = require("sim")
local village = require("tests.library.support.village")

local function perd(x)
    return village.spawn("perd", x)
end

describe("a gobbler", function()
    it("bolts when on fire", village.bolts("perd", "on fire", "PanicTrigger"))
    it("bolts when shocked by a fence", village.bolts("perd", "shocked by a fence", "ElectricShock"))

    it("roosts in a bush at dusk", function()
        sim.set_phase("dusk")
        local arrivals = sim.record(sim.spawn("berrybush", 5, 0), "onwenthome")
        local inst = perd()
        village.until_gone(inst)
        assert.are.equal(inst, arrivals[1].data.doer)
    end)

    it("eats what lies about", function()
        perd()
        village.until_gone(sim.spawn("carrot", 3, 0))
    end)

    it("leaves food that something scary is near", function()
        local inst = perd()
        dummies.marker(14, 0, "scarytoprey")
        sim.spawn("carrot", 12, 0)
        village.until_doing(inst, "Wander")
    end)

    it("runs from anything scary", function()
        local inst, hunter = perd(), dummies.marker(2, 0, "scarytoprey")
        village.until_doing(inst, "RunAway")
        village.until_beyond(inst, hunter, 9)
    end)

    it("strips a berry bush and eats the berries", function()
        local bush = sim.spawn("berrybush", 4, 0)
        local meals = sim.record(perd(), "oneat")
        sim.advance_until(function()
            return meals[1]
        end, 10)
        assert.are.equal("berries", meals[1].data.food.prefab)
        assert.is_false(bush.components.pickable:CanBePicked())
    end)

    it("wanders", function()
        village.until_moved(perd(), "Wander")
    end)

    describe("that seeks a shrine", function()
        local shrine
        local function pilgrim(x)
            local inst = perd(x)
            inst.seekshrine = true
            return inst
        end

        before_each(function()
            shrine = sim.spawn("perdshrine", 0, 0)
        end)

        it("goes to it", function()
            local inst = pilgrim(12)
            village.until_doing(inst, "Approach Shrine", "Leash")
            village.until_near(inst, shrine, 5)
        end)

        it("strolls round it, unafraid", function()
            dummies.marker(5, 2, "scarytoprey")
            village.until_doing(pilgrim(5), "Approach Shrine", "Wander")
        end)

        it("eats there, whoever is watching", function()
            pilgrim(5)
            dummies.marker(5, 3, "scarytoprey")
            village.until_gone(sim.spawn("carrot", 5, 2))
        end)

        it("loiters for a while when its stroll has taken it too far", function()
            local inst = pilgrim(5)
            village.until_doing(inst, "Approach Shrine", "Wander")
            sim.teleport(inst, 9, 0)
            village.until_doing(inst, "Loiter")
            local waited = sim.advance_until(function()
                return village.is_doing(inst, "Leash")
            end, 8)
            assert.is_true(waited > 3)
        end)

        it("gives up one that is burning", function()
            local inst = pilgrim(20)
            village.until_doing(inst, "Approach Shrine")
            shrine.components.burnable:Ignite()
            village.until_doing(inst, "Wander")
            assert.is_nil(inst._shrine)
        end)
    end)
end)
