local caves = require("tests.library.support.caves")
local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")
local village = require("tests.library.support.village")

local function retarget(inst)
    inst.components.combat:TryRetarget()
    return inst.components.combat.target
end

local function loot(inst)
    local counts = {}
    for _, prefab in ipairs(inst.components.lootdropper:GenerateLoot()) do
        counts[prefab] = (counts[prefab] or 0) + 1
    end
    return counts
end

local function left(inst, ability)
    return inst.components.timer:GetTimeLeft(ability .. "_cd")
end

local function is_minion(inst)
    return inst:HasTag("stalkerminion")
end

describe("a cave stalker", function()
    it("prefers a player to a nearer creature, and engages", function()
        local stalker, player = caves.mindless("stalker"), caves.player(10, 0)
        caves.victim(3, 0)
        assert.are.equal(player, retarget(stalker))
        assert.is_true(stalker.engaged)
    end)

    it("spares a player beside a lure, until they strike it", function()
        local stalker, player = caves.mindless("stalker"), caves.player(10, 0)
        dummies.marker(10.5, 0, "shadowlure")
        local keep = stalker.components.combat.keeptargetfn
        assert.is_nil(retarget(stalker))
        assert.is_false(keep(stalker, player))
        stalker.components.combat:GetAttacked(player, 1)
        assert.are.equal(player, stalker.components.combat.target)
        assert.is_true(keep(stalker, player))
    end)

    it("turns on an attacker only if its player is out of reach", function()
        local stalker, player, other = caves.mindless("stalker"), caves.player(2, 0), caves.victim(-2, 0)
        stalker.components.combat:SetTarget(player)
        stalker.components.combat:GetAttacked(other, 1)
        assert.are.equal(player, stalker.components.combat.target)
        sim.teleport(player, 9, 0)
        stalker.components.combat:GetAttacked(other, 1)
        assert.are.equal(other, stalker.components.combat.target)
    end)

    it("roars and readies its snares on losing a quarter of its health", function()
        local stalker, victim = caves.mindless("stalker"), caves.victim(5, 0)
        local scares = sim.record(victim, "epicscare")
        stalker.components.combat:SetTarget(victim)
        assert.is_true(stalker.components.timer:IsPaused("snare_cd"))
        stalker.components.health:DoDelta(-1001)
        sim.advance(1)
        assert.is_false(stalker.components.timer:TimerExists("snare_cd"))
        assert.are.equal(stalker, scares[1].data.scarer)
    end)

    it("cages each target once, for six seconds", function()
        local stalker, player = caves.mindless("stalker"), caves.player(8, 0)
        dummies.creature(-5, 0, "flying")
        local snared = sim.record(player, "snared")
        assert.are.same({ player.GUID }, { stalker:FindSnareTargets()[1].GUID, stalker:FindSnareTargets()[2] })
        stalker:SpawnSnares({ player, player })
        assert.are.same({ 1, 7, 7.5 }, { #snared, left(stalker, "snare"), left(stalker, "spikes") })
        for _, bar in ipairs(caves.until_count("fossilspike", 6)) do
            assert.near(1, sim.distance(bar, player), 0.05)
        end
        sim.remove_player(player)
        expect.between(
            6,
            10,
            sim.advance_until(function()
                return sim.find("fossilspike")[1] == nil
            end, 11)
        )
    end)

    it("leaves its fossils and heart", function()
        local stalker = caves.mindless("stalker")
        stalker.components.health:Kill()
        caves.until_count("shadowheart", 1, 3)
        expect.count(8, "fossil_piece")
        expect.between(2, 4, #sim.find("nightmarefuel"))
        assert.is_false(stalker.persists)
    end)
end)

describe("a forest stalker", function()
    it("blooms and leaves a trail until it is stopped", function()
        sim.set_phase("night")
        local stalker = caves.mindless("stalker_forest")
        local function is_bloom(inst)
            return inst:HasTag("stalkerbloom")
        end
        sim.advance(2)
        stalker:DoTrail()
        assert.is_not_nil(sim.find("damp_trail")[1])
        local blooms = sim.find(is_bloom)
        expect.between(3, 20, #blooms)
        assert.is_true(blooms[1].components.pickable.caninteractwith)
        stalker:StopBlooming()
        sim.advance(1)
        assert.are.equal(#blooms, #sim.find(is_bloom))
    end)

    it("lasts the night, then decays, leaving no fuel", function()
        sim.set_phase("night")
        local stalker = caves.mindless("stalker_forest")
        stalker:StopBlooming()
        sim.advance(4)
        assert.is_false(stalker.components.health:IsDead())
        sim.set_phase("day")
        caves.until_count("shadowheart", 1, 10)
        for _ = 1, 10 do
            assert.are.same({ fossil_piece = 8, shadowheart = 1 }, loot(stalker))
        end
    end)
end)

describe("the Fuelweaver", function()
    it("ignores lures, and anyone outside the arena", function()
        local weaver, player = caves.fuelweaver(caves.mindless, 10), caves.player(16, 0)
        assert.is_nil(retarget(weaver))
        sim.teleport(player, 5, 0)
        dummies.marker(5, 0, "shadowlure")
        local roars = sim.record(weaver, "roar")
        assert.are.equal(player, retarget(weaver))
        assert.are.same({ 1, 5, 4 }, { #roars, left(weaver, "snare"), left(weaver, "spikes") })
        sim.teleport(player, 16, 0)
        assert.is_false(weaver.components.combat.keeptargetfn(weaver, player))
    end)

    it("is shielded while any of its six channelers lives", function()
        local weaver, gate = caves.fuelweaver(caves.mindless)
        weaver:SpawnChannelers()
        local hands = caves.until_count("shadowchanneler", 6)
        assert.near(8.7, sim.distance(hands[6], gate), 0.01)
        assert.is_true(weaver.hasshield and weaver._hasshield:value())
        weaver.components.combat:GetAttacked(dummies.creature(20, 20), 100)
        assert.is_false(weaver.components.health:IsHurt())
        sim.advance(1.5)
        weaver:DespawnChannelers()
        assert.is_false(weaver.hasshield)
        assert.near(20, left(weaver, "channelers"), 0.1)
        caves.until_count("shadowchanneler", 0, 3)
    end)

    it("eats three minions at a bite", function()
        local weaver = caves.fuelweaver(caves.mindless)
        weaver.components.health:SetPercent(0.5)
        for place = 1, 4 do
            caves.mindless("stalker_minion1", 4, place / 10)
        end
        assert.are.equal(3, weaver:EatMinions())
        assert.are.equal(9200, weaver.components.health.currenthealth)
        caves.until_count(is_minion, 1, 2)
    end)

    it("waits longer for more minions when one is killed", function()
        local weaver = caves.fuelweaver(caves.mindless)
        weaver:SpawnMinions(2)
        local minion = caves.until_count(is_minion, 2, 2)[1]
        assert.are.equal(weaver, minion.components.entitytracker:GetEntity("stalker"))
        sim.advance(1.5)
        assert.is_nil(left(weaver, "minions"))
        minion.components.health:Kill()
        assert.near(20, left(weaver, "minions"), 0.1)
    end)

    it("drops a spiral of spikes that hurt what they land on", function()
        caves.fuelweaver(caves.mindless):SpawnSpikes()
        local victim = caves.victim(
            caves.until_count("fossilspike2", 1, 1)[1]:GetPosition().x,
            sim.find("fossilspike2")[1]:GetPosition().z
        )
        village.until_hurt(victim)
        assert.are.equal(9900, victim.components.health.currenthealth)
        caves.until_count("fossilspike2", 0)
    end)

    it("controls weak minds, while it keeps at it", function()
        local weaver, player = caves.fuelweaver(caves.mindless), caves.player(9, 0)
        local counts = {}
        for place, sanity in ipairs({ 0.41, 0.39 }) do
            player.components.sanity:SetPercent(sanity)
            counts[place] = weaver:MindControl()
        end
        assert.are.same({ 0, 1 }, counts)
        assert.is_false(weaver:HasMindControlTarget())
        assert.is_true(player:HasDebuff("mindcontroller"))
        sim.advance(1.2)
        assert.is_false(player:HasDebuff("mindcontroller"))
    end)

    it("gives up its treasures only in the arena", function()
        local beaten, gate = caves.mindless("stalker_atrium", 3, 0), sim.spawn("atrium_gate", 0, 0)
        gate:AddTag("intense")
        beaten.components.entitytracker:TrackEntity("stargate", gate)
        beaten.components.health:Kill()
        local spoils = loot(beaten)
        assert.are.same({ 1, 1, 1 }, { spoils.thurible, spoils.armorskeleton, spoils.skeletonhat })
        assert.is_nil(spoils.shadowheart)
        village.until_state(beaten, "death3_pst")
        assert.is_true(beaten._camerafocus:value())
        caves.until_count("thurible", 1, 12)
        local strayed = caves.fuelweaver(caves.mindless, 20)
        strayed.components.health:Kill()
        assert.are.same({ fossil_piece = 8, shadowheart = 1 }, loot(strayed))
    end)

    -- The game's gate goes on to a cutscene, which needs the atrium's pillars.
    it("takes the gate's power with it when it is beaten #builtin_only", function()
        local weaver, gate = caves.fuelweaver(caves.mindless)
        weaver.components.health:Kill()
        assert.is_false(weaver:IsAtriumDecay() or gate:HasTag("intense"))
    end)

    it("keeps its gate, shield and minions through a save, and finishes summoning", function()
        local weaver = caves.fuelweaver(caves.mindless)
        weaver:SpawnChannelers()
        weaver:SpawnMinions(1)
        caves.until_count("shadowchanneler", 4)
        weaver = sim.reload()(weaver)
        weaver:SetBrain(nil)
        assert.is_true(weaver:IsNearAtrium() and weaver.hasshield)
        assert.are.equal(weaver, sim.find(is_minion)[1].components.entitytracker:GetEntity("stalker"))
        caves.until_count("shadowchanneler", 6)
        assert.are.equal(6, weaver.components.commander:GetNumSoldiers())
    end)
end)
