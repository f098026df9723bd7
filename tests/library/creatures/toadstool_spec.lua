local caves = require("tests.library.support.caves")
local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")
local village = require("tests.library.support.village")

local function toadstool(x)
    local toad = caves.mindless("toadstool", x, 0)
    toad.components.knownlocations:RememberLocation("spawnpoint", toad:GetPosition())
    return toad
end

local function grow(toad, count)
    for place = 1, count do
        sim.spawn("mushroomsprout", 10, 3 * place):PushEvent("linktoadstool", toad)
    end
    sim.tick(2)
end

describe("the toadstool", function()
    it("grows stronger with its sporecaps, and weaker as they are felled", function()
        local toad = toadstool(0)
        grow(toad, 5)
        assert.are.same(
            { 2, 150, 0.4 },
            { toad.level, toad.components.combat.defaultdamage, toad.components.health.absorb }
        )
        sim.advance(1.5)
        sim.find("mushroomsprout")[1].components.workable:WorkedBy(dummies.creature(12, 0), 10)
        sim.advance_until(function()
            return toad.level == 1
        end, 3)
    end)

    it("sheds its skin at each phase, and stomps in the third", function()
        local toad, victim = toadstool(0), caves.victim(5, 0)
        toad.components.combat:SetTarget(victim)
        assert.is_true(toad.components.timer:IsPaused("pound_cd"))
        toad.components.health:DoDelta(-17000)
        toad.components.health:DoDelta(-17000)
        assert.are.same({ 3, 6 }, { toad.phase, toad.mushroombomb_count })
        expect.count(2, "shroom_skin")
        toad.components.timer:SetTimeLeft("pound_cd", 0)
        village.until_state(toad, "roar")
        village.until_state(toad, "idle")
        toad:PushEvent("doattack")
        village.until_hurt(victim)
        assert.is_true(toad.sg:HasStateTag("pounding"))
    end)

    it("plants a spore bomb, whose cloud hurts and rots", function()
        local toad, player = toadstool(0), caves.player(6, 0)
        local meat = sim.spawn("meat", 6, 1)
        toad:DoSporeBomb()
        assert.are.equal(0, #toad:FindSporeBombTargets())
        caves.until_count("sporecloud", 1, 5)
        village.until_hurt(player)
        sim.advance(1)
        expect.between(0.7, 0.94, meat.components.perishable:GetPercent())
    end)

    it("has boomshrooms that go off after three seconds", function()
        local victim = caves.victim(2, 0)
        sim.spawn("mushroombomb", 0, 0)
        village.until_hurt(victim)
        expect.between(3, 3.6, GetTime())
        assert.are.equal(9900, victim.components.health.currenthealth)
    end)
end)

describe("a lureplant", function()
    local function planted(minions)
        local plant = sim.spawn("lureplant", 0, 0)
        for _ = 1, minions do
            plant.components.minionspawner:SpawnNewMinion()
        end
        return plant, plant.components.minionspawner
    end

    it("grows eyeplants on a spiral, up to its limit", function()
        local _, spawner = planted(1)
        spawner.maxminions = 4
        for _ = 1, 5 do
            spawner:SpawnNewMinion()
        end
        expect.count(4, "eyeplant")
        assert.is_true(spawner:MaxedMinions())
        assert.near(-1.5, spawner.minionpositions[1].x, 0.06)
        assert.near(2.2, spawner.minionpositions[2].z, 0.06)
    end)

    it("has eyeplants that bite strangers", function()
        planted(1)
        local x, _, z = sim.find("eyeplant")[1].Transform:GetWorldPosition()
        local victim = caves.victim(x + 1, z, "animal")
        village.until_hurt(victim)
        assert.are.equal(9980, victim.components.health.currenthealth)
    end)

    it("offers meat, and lies dormant once it is taken", function()
        local plant, spawner = planted(2)
        spawner.maxminions = 4
        sim.advance_until(function()
            return plant.components.shelf.cantakeitem
        end, 8)
        local taker = dummies.marker(30, 0)
        plant.components.shelf:TakeItem(dummies.add(taker, "inventory").inst)
        assert.is_true((taker.components.inventory:Has("plantmeat", 1)))
        sim.advance(1.5)
        assert.are.same({ 0, false }, { spawner.numminions, spawner.shouldspawn })
    end)

    it("digests what it holds", function()
        local plant = planted(0)
        local log = sim.give(plant, "log")
        plant.components.digester:TryDigest()
        assert.is_false(log:IsValid())
    end)

    it("keeps its eyeplants through a save, as a toadstool does its sporecaps and phase", function()
        local plant, toad = planted(3), toadstool(30)
        grow(toad, 1)
        toad.components.health:DoDelta(-21000)
        local renewed = sim.reload()
        sim.tick(2)
        plant, toad = renewed(plant), renewed(toad)
        assert.are.equal(3, plant.components.minionspawner.numminions)
        assert.are.equal(plant, sim.find("eyeplant")[1].minionlord)
        assert.are.same({ 1, 2 }, { toad.level, toad.phase })
    end)
end)
