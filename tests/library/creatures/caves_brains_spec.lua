-- One test for each branch of each brain.
local caves = require("tests.library.support.caves")
local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")
local village = require("tests.library.support.village")

local function until_dead(inst, timeout)
    return sim.advance_until(function()
        return inst.components.health:IsDead()
    end, timeout)
end

local function faces_lure(prefab)
    return function()
        sim.set_phase("night")
        local stalker, lure = sim.spawn(prefab, 0, 0), dummies.marker(0, 8, "shadowlure")
        village.until_doing(stalker, "FindClosest")
        village.until_near(stalker, lure, 5.3)
        sim.teleport(lure, stalker:GetPosition().x + 3, stalker:GetPosition().z)
        village.until_facing(stalker, lure)
    end
end

local function wanders(prefab)
    return function()
        sim.set_phase("night")
        village.until_moved(sim.spawn(prefab, 0, 0), "Wander")
    end
end

describe("a cave stalker", function()
    it("snares its foe once the cooldown allows", function()
        caves.provoke(sim.spawn("stalker", 0, 0), caves.victim(9, 0))
        caves.until_count("fossilspike", 6, 4)
    end)

    it("chases and strikes its foe", function()
        local victim = caves.victim(6, 0)
        caves.provoke(sim.spawn("stalker", 0, 0), victim, "snare")
        village.until_hurt(victim)
        assert.are.equal(9800, victim.components.health.currenthealth)
    end)

    it("calms down when left alone", function()
        local stalker = sim.spawn("stalker", 0, 0)
        stalker:SetEngaged(true)
        caves.skip_wait(stalker)
        assert.is_false(stalker.engaged)
    end)

    it("walks to a lure in the caves", faces_lure("stalker"))
    it("wanders the caves", wanders("stalker"))
end)

describe("a forest stalker", function()
    it("flinches by day", function()
        local stalker = sim.spawn("stalker_forest", 0, 0)
        village.until_state(stalker, "flinch")
    end)

    for _, ailment in ipairs({ "skullache", "fallapart" }) do
        it("suffers " .. ailment .. " now and then", function()
            sim.set_phase("night")
            local stalker = village.spawn("stalker_forest")
            stalker.brain[ailment .. "time"] = 0
            village.until_state(stalker, ailment)
            expect.between(0, 3, GetTime())
            expect.between(8, 40, stalker.brain[ailment .. "time"])
        end)
    end

    it("walks to a lure in the forest", faces_lure("stalker_forest"))
    it("wanders the forest", wanders("stalker_forest"))
end)

describe("the Fuelweaver", function()
    local ABILITIES = { "snare", "spikes", "channelers", "minions", "mindcontrol" }

    local function fighting(foe, ready)
        local weaver = caves.fuelweaver(sim.spawn)
        weaver.components.health:SetPercent(ready == "spikes" and 1 or 0.5)
        local others = shallowcopy(ABILITIES)
        table.removearrayvalue(others, ready)
        caves.provoke(weaver, foe, unpack(others))
        return weaver
    end

    it("dies outside its arena", function()
        local weaver = caves.fuelweaver(sim.spawn, 16)
        until_dead(weaver, 2)
        assert.is_true(weaver:IsAtriumDecay())
    end)

    for ability, prefab in orderedPairs({
        snare = "fossilspike",
        spikes = "fossilspike2",
        channelers = "shadowchanneler",
    }) do
        it("uses its " .. ability, function()
            fighting(caves.victim(7, 0), ability)
            sim.advance_until(function()
                return sim.find(prefab)[1] ~= nil
            end, 4)
        end)
    end

    it("uses its minions", function()
        fighting(caves.victim(7, 0), "minions")
        caves.until_count(function(inst)
            return inst:HasTag("stalkerminion")
        end, 1, 4)
    end)

    it("holds its spikes back when badly hurt", function()
        local weaver = fighting(caves.victim(7, 0), "spikes")
        weaver.components.health:SetPercent(0.5)
        local spikes = sim.record(weaver, "fossilspikes")
        village.until_state(weaver, "attack")
        assert.are.equal(0, #spikes)
    end)

    it("uses its mindcontrol on an insane player", function()
        local player = caves.player(9, 0)
        player.components.sanity:SetPercent(0)
        fighting(player, "mindcontrol")
        village.until_state(player, "mindcontrolled")
    end)

    it("feasts when hurt, even with no foe", function()
        local weaver = caves.fuelweaver(sim.spawn)
        weaver.components.health:SetPercent(0.5)
        local minion = caves.mindless("stalker_minion1", 4.2, 0)
        village.until_gone(minion)
        assert.are.equal(8400, weaver.components.health.currenthealth)
    end)

    it("chases its foe round the gate", function()
        local victim = caves.victim(-6, 1)
        fighting(victim)
        village.until_hurt(victim)
    end)

    it("loiters near the gate, then calms down", function()
        local weaver = caves.fuelweaver(sim.spawn, 12)
        weaver:SetEngaged(true)
        weaver.sg:GoToState("idle")
        village.until_near(weaver, village.ORIGIN, 9)
        caves.skip_wait(weaver)
        assert.is_false(weaver.engaged)
    end)

    it("goes back to the gate, and gives up there", function()
        local weaver = caves.fuelweaver(sim.spawn, 6)
        caves.skip_wait(weaver)
        village.until_state(weaver, "idle_gate_loop")
        expect.between(0, 4, sim.distance(weaver, village.ORIGIN))
        expect.between(8, 11, until_dead(weaver, 12))
    end)

    it("wanders if it is at the gate already", function()
        local weaver = caves.fuelweaver(sim.spawn, 2.5)
        weaver.components.locomotor.walkspeed = 0.01
        caves.skip_wait(weaver)
        local branches = weaver.brain.bt.root.children
        assert.are.equal(RUNNING, branches[6] and branches[6].status)
    end)
end)

describe("a woven shadow", function()
    local function serving(x)
        local stalker, minion = caves.mindless("stalker"), sim.spawn("stalker_minion1", x, 0)
        minion:OnSpawnedBy(stalker)
        minion.sg:GoToState("idle")
        return minion, stalker
    end

    it("panics when haunted", function()
        local minion = serving(8)
        village.upsets.haunted(minion)
        village.until_moved(minion, "Panic")
    end)

    it("crawls to its stalker", function()
        local minion, stalker = serving(3)
        village.until_near(minion, stalker, 1.3, 6)
    end)

    it("waits beside its stalker", function()
        local minion, stalker = serving(0.5)
        RemovePhysicsColliders(minion)
        stalker.Physics:SetActive(false)
        village.until_doing(minion, "ReachedStalker", "StandStill")
        sim.advance(1)
        expect.between(0, 1.05, sim.distance(minion, stalker))
    end)

    it("roams for three to six seconds without a stalker", function()
        local minion = sim.spawn("stalker_minion2", 0, 0)
        village.until_doing(minion, "DelayDeath", "Wander")
        expect.between(1.5, 8, until_dead(minion, 8))
    end)

    it("dies soon after its stalker", function()
        local minion, stalker = serving(8)
        stalker.components.health:Kill()
        expect.between(1, 4.5, until_dead(minion, 5))
    end)
end)

describe("the toadstool", function()
    local function toadstool(x)
        local toad = sim.spawn("toadstool", 0, 0)
        sim.tick(2)
        sim.teleport(toad, x, 0)
        return toad
    end

    it("returns to its hole to channel", function()
        local toad = toadstool(8.5)
        toad.engaged = true
        village.until_doing(toad, "ReturnToHole")
        village.until_near(toad, village.ORIGIN, 8)
    end)

    it("channels where it stands once it has walked too long", function()
        local toad = toadstool(20)
        toad.engaged = true
        village.until_doing(toad, "Channel")
        toad.brain.timetochanneling = GetTime()
        caves.until_count("mushroomsprout", 1, 4)
        assert.are.equal(1, toad.level)
    end)

    it("does not stray far from its hole", function()
        local toad = toadstool(31)
        village.until_doing(toad, "Leash")
        village.until_near(toad, village.ORIGIN, 30.5)
    end)

    it("lobs boomshrooms at an intruder", function()
        caves.provoke(toadstool(0), caves.victim(6, 0), "mushroomsprout", "sporebomb", "pound")
        caves.until_count("mushroombomb", 4)
    end)

    it("warns, then burrows away, when left alone", function()
        local toad = toadstool(0)
        local warnings = sim.record(toad, "fleewarning")
        caves.skip_wait(toad)
        assert.are.equal(1, #warnings)
        caves.skip_wait(toad)
        village.until_gone(toad)
    end)

    it("wanders about its hole", function()
        village.until_moved(toadstool(7), "Wander")
    end)
end)

describe("a lightflier", function()
    it("panics when told to", function()
        local flier = village.spawn("lightflier")
        flier:PushEvent("panic")
        village.until_moved(flier, "Panic")
    end)

    it("panics on fire", village.bolts("lightflier", "on fire", "PanicTrigger"))
    it("flees a fence", village.bolts("lightflier", "shocked by a fence", "AvoidElectricFence"))

    it("keeps well away after a blow", function()
        local flier, hunter = village.spawn("lightflier"), dummies.marker(6, 0, "scarytoprey")
        flier.components.combat:GetAttacked(hunter, 1)
        village.until_doing(flier, "Recently Attacked")
        village.until_beyond(flier, hunter, 8)
    end)

    it("shies from what comes close", function()
        local flier, hunter = village.spawn("lightflier"), dummies.marker(2, 0, "scarytoprey")
        village.until_doing(flier, "No Leader", "RunAway")
        village.until_beyond(flier, hunter, 4)
    end)

    it("goes home when called", function()
        local flier, flower = caves.fledgling(4)
        flower._lightflier_returning_home = flier
        village.until_gone(flier)
        assert.is_true(flower.components.pickable:CanBePicked())
        assert.are.equal("ON", flower.light_state)
    end)

    it("drifts about", function()
        village.until_moved(village.spawn("lightflier"), "No Leader", "Wander")
    end)

    it("circles a player who carries its kind", function()
        local player, fliers = caves.swarm(1)
        sim.advance(4)
        assert.is_true(fliers[1].components.formationfollower.active)
        expect.between(3.6, 4.6, sim.distance(fliers[1], player))
        village.until_beyond(fliers[1], fliers[1]:GetPosition(), 2)
    end)

    it("leaves its place to panic", function()
        local _, fliers = caves.swarm(1)
        local follower = fliers[1].components.formationfollower
        sim.advance_until(function()
            return follower.active
        end, 4)
        fliers[1].components.hauntable:Panic(5)
        village.until_doing(fliers[1], "Panic")
        assert.is_false(follower.active)
    end)
end)

describe("a lureplant", function()
    it("has its eyeplants gather what lies near them", function()
        local plant = sim.spawn("lureplant", 0, 0)
        plant.components.minionspawner:SpawnNewMinion()
        local x, _, z = sim.find("eyeplant")[1].Transform:GetWorldPosition()
        local log = village.leftovers("log", x + 0.5, z)
        sim.advance_until(function()
            return log.components.inventoryitem.owner == plant
        end, 12)
    end)
end)
