local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local herds = require("tests.library.support.herds")
local sim = require("sim")
local village = require("tests.library.support.village")

local function penguin()
    local inst = village.spawn("penguin")
    inst.components.herdmember:Enable(false)
    return inst
end

local function with_egg(x)
    local inst, egg = penguin(), sim.spawn("bird_egg", x, 0)
    egg:AddTag("penguin_egg")
    inst.myEgg, inst.laidEgg = egg, true
    return inst, egg
end

describe("a penguin", function()
    it("panics when haunted", village.bolts("penguin", "haunted", "PanicTrigger"))
    it("bolts from a fence", village.bolts("penguin", "shocked by a fence", "ElectricShock"))

    it("carries on flying away once it is in the air", function()
        local inst = penguin()
        inst.sg:AddStateTag("flight")
        local departures = sim.record(inst, "flyaway")
        herds.until_true(function()
            return departures[1] ~= nil
        end, 1)
    end)

    it("snatches its egg from under a predator's nose", function()
        local inst, egg = with_egg(2)
        dummies.marker(4.8, 0, "scarytoprey")
        village.until_doing(inst, "PickUp Egg Action")
        herds.until_carrying(inst, egg)
    end)

    it("backs away from something scary once it moves", function()
        local inst, predator = penguin(), dummies.creature(2, 0, "scarytoprey")
        sim.advance(0.9)
        assert.is_false(village.is_doing(inst, "RunAway"))
        predator.sg:AddStateTag("moving")
        village.until_doing(inst, "RunAway")
        village.until_beyond(inst, predator, 3.5)
    end)

    it("strikes back at an attacker", function()
        local inst, foe = penguin(), dummies.creature(5, 0)
        inst.components.combat:GetAttacked(foe, 1)
        village.until_hurt(foe)
        assert.are.equal(dummies.HEALTH - 33, foe.components.health.currenthealth)
    end)

    it("forms a team with its neighbours against an attacker, which disbands when the attacker is gone", function()
        local inst, neighbour, foe = penguin(), village.spawn("penguin", 0, 4), dummies.creature(5, 0)
        inst.components.combat:GetAttacked(foe, 1)
        local team = inst.components.teamattacker.teamleader
        assert.are.equal(foe, team.threat)
        assert.are.equal(team, neighbour.components.teamattacker.teamleader)
        village.until_hurt(foe)
        foe:Remove()
        village.until_gone(team.inst)
        assert.is_false(inst.components.teamattacker.inteam)
    end)

    it("flies away when told to go home", function()
        local inst = penguin()
        inst:PushEvent("gohome")
        village.until_state(inst, "flyaway")
    end)

    it("eats food that has been left lying, if there is a choice, but never a rotten egg", function()
        local inst, egg = penguin(), village.leftovers("rottenegg", 1, 0)
        local meals = sim.record(inst, "oneat")
        village.leftovers("meat", -1.5, 0)
        sim.advance(1)
        assert.is_false(village.is_doing(inst, "Eating Food Action"))
        village.leftovers("meat", 0, 1.5)
        herds.until_true(function()
            return meals[1] ~= nil
        end)
        expect.count(1, "meat")
        assert.is_true(egg:IsValid())
    end)

    it("pecks at a wall in its way", function()
        herds.until_struck(herds.wall_in(penguin()))
    end)

    it("heads for a distant rookery", function()
        local inst, rookery = penguin(), Vector3(20, 0, 0)
        inst.components.knownlocations:RememberLocation("rookery", rookery)
        village.until_doing(inst, "Leash")
        village.until_near(inst, rookery, 18.5)
    end)

    it("lays an egg at the rookery when nesting", function()
        local inst = penguin()
        TUNING.TOTAL_DAY_TIME = 10 -- laying takes about a fifth of a day
        inst:PushEvent("entermood")
        herds.until_true(function()
            return inst.myEgg ~= nil
        end)
        assert.has_tag(inst.myEgg, "penguin_egg")
        assert.are.same({ "bird_egg", 1 }, { inst.myEgg.prefab, inst.eggsLayed })
    end)

    it("gathers up its egg for the night", function()
        local inst, egg = with_egg(2)
        inst.components.sleeper:SetSleepTest(function() end)
        sim.set_phase("night")
        village.until_doing(inst, "Pickup Egg")
        herds.until_carrying(inst, egg)
    end)

    it("potters about the rookery once its herd is there", function()
        local inst = penguin()
        inst.components.knownlocations:RememberLocation("herd", village.ORIGIN)
        village.until_moved(inst, "No Leader Wander Action")
    end)

    it("follows a leader, if a mod gives it one", function()
        local inst = penguin()
        inst:AddComponent("follower")
        local leader = village.lead(inst, 8, 0)
        village.until_doing(inst, "Follow")
        village.until_near(inst, leader, 4)
    end)

    it("wanders while it has no herd", function()
        village.until_moved(penguin(), "Wander")
    end)

    it("stands still if a mod takes its wandering away", function()
        local inst = penguin()
        local branches = inst.brain.bt.root.children
        for index = #branches, 1, -1 do
            if branches[index].name == "Wander" then
                table.remove(branches, index)
            end
        end
        inst.brain.bt:Reset()
        village.until_doing(inst, "StandStill")
        herds.stays_put(inst, 1)
    end)
end)
