local dummies = require("tests.library.support.dummies")
local sim = require("sim")
local village = require("tests.library.support.village")

local function bunny()
    return village.spawn("bunnyman")
end

describe("a bunnyman", function()
    before_each(function()
        sim.set_phase("dusk")
    end)

    for _, case in ipairs({
        { "scared by a giant", "RABBIT_PANICBOSS" },
        { "haunted", "RABBIT_PANICHAUNT" },
        { "on fire", "RABBIT_PANICFIRE" },
        { "shocked by a fence", "RABBIT_PANICELECTRICITY" },
    }) do
        it("bolts when " .. case[1], village.bolts("bunnyman", case[1], case[2]))
    end

    it("flees when badly hurt", function()
        local inst, hunter = bunny(), dummies.marker(3, 0, "scarytoprey")
        inst.components.health:SetPercent(0.1)
        village.until_doing(inst, "LowHealth")
        village.until_beyond(inst, hunter, 12)
    end)

    it("attacks a player only for carrying meat", function()
        local inst, player = bunny(), sim.add_player("wilson", 4, 0)
        inst.components.combat:TryRetarget()
        assert.is_nil(inst.components.combat.target)
        sim.give(player, "meat")
        inst.components.combat:TryRetarget()
        village.until_hurt(player)
    end)

    it("keeps away from what scares bunnymen", function()
        local inst, scarer = bunny(), dummies.marker(2, 0, "manrabbitscarer")
        village.until_doing(inst, "RABBIT_RETREAT")
        village.until_beyond(inst, scarer, 9)
    end)

    it("panics at the sight of its hutch on fire", function()
        local inst, hutch = village.tenant("rabbithouse", 12, 0)
        hutch.components.burnable:Ignite()
        village.until_moved(inst, "RABBIT_PANICHOUSEFIRE")
    end)

    it("shelters from acid rain", function()
        local inst, hutch = village.tenant("rabbithouse", 5, 0)
        village.rain_acid()
        village.until_gone(inst)
        assert.is_true(hutch.components.spawner:IsOccupied())
    end)

    it("waits for a player who is bringing a gift", function()
        local inst = bunny()
        inst.components.combat:SetRetargetFunction(nil)
        village.until_facing(inst, village.suitor(inst, 0, 12))
    end)

    it("eats a carrot, but not meat", function()
        bunny()
        local meat = village.leftovers("meat", 1, 0)
        village.until_gone(village.leftovers("carrot", 3, 0))
        assert.is_true(meat:IsValid())
    end)

    it("follows whoever gives it a carrot", function()
        local inst, giver = bunny(), dummies.creature(14, 0)
        giver:AddComponent("leader")
        assert.is_true(inst.components.trader:AcceptGift(giver, SpawnPrefab("carrot")))
        assert.is_near(0.2, inst.components.follower:GetLoyaltyPercent(), 0.01)
        village.until_doing(inst, "Follow")
        village.until_near(inst, giver, 6)
    end)

    it("spends the day in its hutch, and comes out at dusk", function()
        local inst = village.tenant("rabbithouse", 5, 0)
        sim.set_phase("day")
        village.until_gone(inst)
        sim.set_phase("dusk")
        sim.advance_until(function()
            return not inst:IsInLimbo()
        end, 5)
    end)

    it("heads back when it is far from its hutch", function()
        local inst, hutch = village.tenant("rabbithouse", 35, 0)
        village.until_doing(inst, "Leash")
        village.until_near(inst, hutch, 32)
    end)

    it("wanders", function()
        village.until_moved(bunny(), "Wander")
    end)
end)
