local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local herds = require("tests.library.support.herds")
local sim = require("sim")
local village = require("tests.library.support.village")

local function pet(prefab, x)
    local inst, player = village.spawn(prefab), herds.player(x or -3, 0)
    herds.follow(inst, player)
    inst.sg:GoToState("idle")
    return inst, player
end

describe("Polly Roger", function()
    it("panics when on fire", village.bolts("polly_rogers", "on fire", "PanicTrigger"))
    it("bolts from a fence", village.bolts("polly_rogers", "shocked by a fence", "ElectricShock"))

    for name, gap in orderedPairs({ ["is on top of her"] = { 2, 6 }, ["is in sight"] = { 4, 10 } }) do
        it("flees a monster that " .. name, function()
            local inst, monster = village.spawn("polly_rogers"), dummies.marker(gap[1], 0, "hostile")
            village.until_doing(inst, "RunAway")
            herds.until_true(function()
                return not village.is_doing(inst, "RunAway")
            end)
            expect.between(gap[2], gap[2] + 3.9, sim.distance(inst, monster))
        end)
    end

    it("fetches an item for her leader", function()
        local _, player = pet("polly_rogers")
        herds.until_carrying(player, sim.spawn("flint", 6, 0))
    end)

    it("drops it at the feet of a leader who has no room", function()
        local inst, player = pet("polly_rogers", -6)
        for _ = 1, player.components.inventory:GetNumSlots() do
            sim.give(player, "axe")
        end
        local flint = sim.give(inst, "flint")
        herds.until_true(function()
            return not flint.components.inventoryitem:IsHeld()
        end)
        expect.between(0, 4, sim.distance(flint, player))
    end)

    it("follows her leader", function()
        local inst, player = pet("polly_rogers", 20)
        village.until_near(inst, player, 8)
    end)

    it("stays put with nothing to do", function()
        local inst = pet("polly_rogers")
        village.until_doing(inst, "StandStill")
        herds.stays_put(inst, 2)
    end)

    it("comes to whoever wears her hat, and leaves when it comes off", function()
        local player = herds.player(0, 0)
        local inventory = player.components.inventory
        inventory:Equip(sim.give(player, "polly_rogershat"))
        herds.until_true(function()
            return player.components.leader:CountFollowers("bird") == 1
        end)
        sim.advance(4)
        local inst = sim.find("polly_rogers")[1]
        inventory:Unequip(EQUIPSLOTS.HEAD)
        village.until_gone(inst)
    end)
end)

describe("the salty dog", function()
    sim.world({ map = { ".....~~~", ".....~~~", ".....~~~", ".....~~~", ".....~~~", ".....~~~" } })

    it("makes for the sea", function()
        local inst = pet("salty_dog", 1)
        village.until_moved(inst, "IsSaltyDog")
        herds.until_true(function()
            return inst:GetPosition().x > 1.5
        end)
    end)

    it("gathers salt while it swims", function()
        local inst = pet("salty_dog", 1)
        sim.teleport(inst, 8, 0)
        herds.until_true(function()
            return inst.components.timer:TimerExists("salty")
        end)
        assert.has_tag(inst, "swimming")
        inst.components.timer:SetTimeLeft("salty", 0)
        sim.tick(2)
        assert.are.equal(1, inst.components.counter:GetCount("salty"))
    end)

    it("shakes off a full coat of salt on land", function()
        local inst = pet("salty_dog")
        inst.components.counter:Set("salty", TUNING.SALTY_DOG_MAX_SALT_COUNT)
        herds.until_true(function()
            return inst.components.counter:GetCount("salty") == 0
        end)
        expect.count(2, "saltrock")
    end)
end)
