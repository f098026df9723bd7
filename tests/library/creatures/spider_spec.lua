local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")
local village = require("tests.library.support.village")

local function prey(x, z)
    return dummies.creature(x, z, "character")
end

for _, kind in ipairs({ { "spider", "spiderden" }, { "spider_water", "oceanvine_cocoon" } }) do
    local prefab, nest_prefab = kind[1], kind[2]

    describe("a " .. prefab, function()
        before_each(function()
            sim.set_phase("dusk")
        end)

        it("bolts when scared by a giant", village.bolts(prefab, "scared by a giant", "PanicScared"))
        it("bolts when haunted", village.bolts(prefab, "haunted", "PanicTrigger"))
        it("bolts when shocked by a fence", village.bolts(prefab, "shocked by a fence", "ElectricShock"))

        it("bites a character that comes near", function()
            local inst, victim = village.spawn(prefab), prey(3, 0)
            inst.components.combat:TryRetarget()
            village.until_hurt(victim)
            assert.are.equal(dummies.HEALTH - TUNING.SPIDER_DAMAGE, victim.components.health.currenthealth)
        end)

        it("bites a wall that is in its way", function()
            local inst, wall = village.spawn(prefab), sim.spawn("wall_wood", 1.5, 0)
            local blows = sim.record(wall, "attacked")
            inst.Transform:SetRotation(0)
            inst.components.combat:SetTarget(prey(12, 0))
            inst.components.locomotor:SetExternalSpeedMultiplier(inst, "spec", 0)
            sim.advance_until(function()
                return blows[1]
            end, 8)
        end)

        it("eats meat", function()
            village.spawn(prefab)
            village.until_gone(village.leftovers("meat", 3, 0))
        end)

        it("follows a leader", function()
            local inst = village.spawn(prefab)
            local leader = village.lead(inst, 14, 0)
            village.until_doing(inst, "Follow")
            village.until_near(inst, leader, 7)
        end)

        it("passes food by to keep up, when it is defensive", function()
            local inst = village.spawn(prefab)
            local leader, meat = village.lead(inst, 12, 0), village.leftovers("meat", 2, 0)
            inst.defensive = true
            village.until_doing(inst, "DefensiveFollow")
            village.until_near(inst, leader, 6)
            assert.is_true(meat:IsValid())
        end)

        it("watches a leader who is close", function()
            local inst = village.spawn(prefab)
            village.until_facing(inst, village.lead(inst, 0, 4), "HasLeader")
        end)

        it("looks into a disturbance", function()
            local inst, spot = village.spawn(prefab), Vector3(6, 0, 0)
            local places = inst.components.knownlocations
            places:RememberLocation("investigate", spot)
            sim.advance_until(function()
                return places:GetLocation("investigate") == nil
            end, 10)
            expect.between(0, 2, sim.distance(inst, spot))
        end)

        it("goes home for the day", function()
            sim.set_phase("day")
            local inst, nest = village.nestling(nest_prefab, 4, 0)
            village.until_gone(inst)
            assert.are.equal(nest.components.childspawner.maxchildren, nest.components.childspawner.childreninside)
        end)

        it("waits for a friend who is bringing a gift", function()
            local inst = village.spawn(prefab)
            village.until_facing(inst, village.suitor(inst, 0, 12))
        end)

        it("wanders", function()
            village.until_moved(village.spawn(prefab), "Wander")
        end)
    end)
end

describe("a spider", function()
    it("takes meat only from a spider's friend, and then follows with two others", function()
        local giver, spiders = dummies.creature(3, 0), {}
        giver:AddComponent("leader")
        for place = 1, 5 do
            spiders[place] = village.spawn("spider", 0, 2 * place)
        end
        assert.is_false(spiders[1].components.trader:AcceptGift(giver, SpawnPrefab("meat")))
        giver:AddTag("spiderwhisperer")
        assert.is_true(spiders[1].components.trader:AcceptGift(giver, SpawnPrefab("meat")))
        assert.are.equal(1 + TUNING.SPIDER_FOLLOWER_COUNT, giver.components.leader:CountFollowers())
    end)

    it("picks no fights when it is told not to", function()
        local inst, victim = village.spawn("spider"), prey(3, 0)
        inst.no_targeting = true
        inst.components.combat:TryRetarget()
        assert.is_nil(inst.components.combat.target)
        inst.no_targeting, inst.defensive = nil, true
        inst.components.combat:TryRetarget()
        assert.are.equal(victim, inst.components.combat.target)
    end)

    it("sleeps by day if it has no home", function()
        local inst = village.spawn("spider")
        village.until_state(inst, "sleep")
        assert.is_true(inst.components.sleeper:IsAsleep())
    end)
end)

describe("a warrior", function()
    it("leaps at what it cannot reach", function()
        local inst, victim = village.spawn("spider_warrior"), prey(5.5, 0)
        inst.components.combat:SetTarget(victim)
        village.until_state(inst, "warrior_attack")
        village.until_hurt(victim)
    end)
end)

describe("a hider", function()
    it("draws into its shell when hurt, and comes out when left alone", function()
        local inst, foe = village.spawn("spider_hider"), dummies.creature(9, 0)
        local health = inst.components.health
        sim.set_phase("dusk")
        sim.advance(3)
        inst.components.combat:GetAttacked(foe, 60)
        village.until_state(inst, "shield")
        inst.components.combat:GetAttacked(foe, 40)
        assert.are.equal(health.maxhealth - 60 - 10, health.currenthealth)
        village.until_state(inst, "shield_end")
    end)

    it("fights on once it is out", function()
        local inst, foe = village.spawn("spider_hider"), dummies.creature(4, 0)
        inst.components.combat:GetAttacked(foe, 60)
        village.until_state(inst, "shield_end")
        village.until_hurt(foe)
    end)
end)

describe("a spitter", function()
    local function wary_spitter(distance)
        local inst, foe = village.spawn("spider_spitter"), prey(0, distance)
        village.rain_acid()
        inst.components.combat:SetTarget(foe)
        inst.components.combat:RestartCooldown()
        return inst, foe
    end

    it("spits from a distance", function()
        local inst, victim = village.spawn("spider_spitter"), prey(4.5, 0)
        inst.components.combat:SetTarget(victim)
        village.until_state(inst, "spitter_attack")
        village.until_hurt(victim)
        assert.are.equal(dummies.HEALTH - TUNING.SPIDER_SPITTER_DAMAGE_RANGED, victim.components.health.currenthealth)
    end)

    it("backs away between shots in acid rain", function()
        local inst, foe = wary_spitter(3)
        village.until_doing(inst, "RunAway")
        village.until_beyond(inst, foe, 4.9)
    end)

    it("holds its ground between shots in acid rain, once it is clear", function()
        village.until_facing(wary_spitter(8))
    end)
end)

describe("a sea strider", function()
    sim.world({ map = { "....~~~~", "....~~~~", "....~~~~", "....~~~~" } })

    it("swims out for a fish, and then wants no more for a while", function()
        sim.set_phase("dusk")
        local inst, fish = village.spawn("spider_water", 6, 0), sim.spawn("oceanfish_small_1", 9, 0)
        fish:StopBrain()
        village.until_gone(fish)
        assert.has_tag(inst, "swimming")
        assert.is_true(inst.components.timer:TimerExists("eat_cooldown"))
    end)
end)
