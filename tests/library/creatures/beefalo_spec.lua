local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local herds = require("tests.library.support.herds")
local sim = require("sim")
local village = require("tests.library.support.village")

local function beefalo()
    return village.spawn("beefalo")
end

local function half_tamed()
    local inst = beefalo()
    inst.components.hunger:SetPercent(0.9)
    inst.components.domesticatable:DeltaDomestication(0.5)
    return inst
end

local function loitering()
    local inst = half_tamed()
    inst._startgreettime = GetTime() - 4
    return inst
end

describe("a beefalo", function()
    it("panics when haunted", village.bolts("beefalo", "haunted", "PanicTrigger"))
    it("bolts from a fence", village.bolts("beefalo", "shocked by a fence", "ElectricShock"))
    it("panics on ipecac", village.bolts("beefalo", "given ipecac", "IpecacsyrupPanicTrigger"))

    it("batters a wall between it and its foe", function()
        local inst = beefalo()
        herds.until_struck(herds.wall_in(inst, dummies.creature(8, 0)))
    end)

    it("gores an attacker, and its neighbour joins in", function()
        local inst, neighbour, foe = beefalo(), village.spawn("beefalo", 0, 20), dummies.creature(6, 0)
        inst.components.combat:GetAttacked(foe, 1)
        assert.are.equal(foe, neighbour.components.combat.target)
        village.until_hurt(foe)
        assert.are.equal(dummies.HEALTH - 34, foe.components.health.currenthealth)
    end)

    it("stands still while it is being named", function()
        local inst, player = beefalo(), herds.player(10, 0)
        inst.components.writeable:BeginWriting(player)
        village.until_doing(inst, "Name Being Written")
        herds.stays_put(inst, 4)
    end)

    it("goes to a post when called, stays tied to it, and breaks loose to fight", function()
        local inst, post = beefalo(), sim.spawn("beefalo_groomer", 6, 0)
        inst.hitchingspot = post
        village.until_doing(inst, "hitched")
        assert.are.equal(inst, post.components.hitcher:GetHitched())
        inst.components.combat:SetTarget(dummies.creature(-8, 0))
        assert.is_not.has_tag(inst, "hitched")
        assert.is_nil(post.components.hitcher:GetHitched())
    end)

    it("runs after whoever carries its bell", function()
        local inst, player = beefalo(), herds.player(22, 0)
        assert.is_true(sim.give(player, "beef_bell").components.useabletargeteditem:StartUsingItem(inst))
        village.until_state(inst, "run")
        village.until_near(inst, player, 6)
        assert.are.equal(player, inst:GetBeefBellOwner())
    end)

    it("walks after whoever blows a horn", function()
        local inst, player = beefalo(), herds.player(9, 0)
        sim.give(player, "horn").components.instrument:Play(player)
        assert.are.equal(player, inst.components.follower:GetLeader())
        village.until_moved(inst, "Follow")
        village.until_near(inst, player, 7)
    end)

    it("watches a player who comes close", function()
        village.until_facing(beefalo(), herds.player(0, 3))
    end)

    it("ignores a player further off, when wild", function()
        local inst = beefalo()
        herds.player(10, 0)
        sim.advance(4)
        assert.is_false(village.is_doing(inst, "Greeting") or village.is_doing(inst, "Loitering"))
    end)

    it("runs to greet a player once it has had some taming", function()
        local inst, player = half_tamed(), herds.player(12, 0)
        village.until_doing(inst, "Greeting", "Follow")
        village.until_near(inst, player, 6, 3)
    end)

    it("cuts the greeting short when it is already near", function()
        local inst = half_tamed()
        sim.advance(2.5)
        inst.components.locomotor.walkspeed = 0
        inst.components.locomotor:Stop()
        local x, _, z = inst.Transform:GetWorldPosition()
        herds.player(x + 4.6, z)
        sim.advance(1.9)
        assert.is_true(village.is_doing(inst, "Loitering"))
    end)

    it("keeps to a salt lick, and licks it", function()
        local lick = sim.spawn("saltlick", 5.5, 0)
        local inst = beefalo()
        village.until_doing(inst, "Stay Near Salt")
        herds.until_true(function()
            return inst.components.saltlicker.salted
        end)
        local before = lick.components.finiteuses:GetUses()
        sim.teleport(inst, 4, 0)
        inst.components.timer:SetTimeLeft("salt", 0)
        sim.tick(3)
        assert.are.equal(before - 2, lick.components.finiteuses:GetUses())
    end)

    it("waits for a player who is bringing a heavy load to its saddle", function()
        local inst, player = loitering(), herds.player(0, 9)
        inst.components.domesticatable:DeltaObedience(1)
        inst.components.rideable:SetSaddle(nil, SpawnPrefab("saddle_basic"))
        function player.components.inventory.IsHeavyLifting()
            return true
        end
        player:ForceFacePoint(0, 0, 0)
        village.until_facing(inst, player, "Loitering")
    end)

    it("trails a player", function()
        local inst, player = loitering(), herds.player(8, 0)
        village.until_moved(inst, "Loitering", "Follow")
        village.until_near(inst, player, 6.5)
    end)

    it("strolls about while a player is in the distance", function()
        local inst = loitering()
        herds.player(27, 0)
        herds.until_strolling(inst, "Loitering", "Anyone nearby?", "Wander")
    end)

    it("loiters where it was left when nobody is near", function()
        local inst = loitering()
        herds.until_strolling(inst, "Loitering", "Wander")
        expect.between(0, 1, sim.distance(inst.components.knownlocations:GetLocation("loiteranchor"), village.ORIGIN))
    end)

    it("walks back towards its herd", function()
        local inst, herd = beefalo(), Vector3(30, 0, 0)
        inst.components.knownlocations:RememberLocation("herd", herd)
        village.until_near(inst, herd, 28.5, 30)
    end)
end)
