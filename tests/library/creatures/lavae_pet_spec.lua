local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local herds = require("tests.library.support.herds")
local sim = require("sim")
local village = require("tests.library.support.village")

local function lavae(fullness)
    local inst = village.spawn("lavae_pet")
    inst.components.hunger:SetPercent(fullness or 1)
    return inst
end

describe("a pet lavae", function()
    it("panics when haunted", village.bolts("lavae_pet", "haunted", "PanicTrigger"))

    it("when starving, eats the ash that it carries before it follows", function()
        local inst = lavae(0.01)
        local owner, ash = village.lead(inst, 60, 0), sim.give(inst, "ash")
        herds.until_true(function()
            return not ash:IsValid()
        end)
        expect.between(30, 61, sim.distance(inst, owner))
        expect.between(0.15, 0.25, inst.components.hunger:GetPercent())
    end)

    it("when starving, fetches ash", function()
        lavae(0.01)
        village.until_gone(sim.spawn("ash", 5, 0))
    end)

    it("when starving, sets fire to something to make ash", function()
        lavae(0.01)
        local grass = sim.spawn("cutgrass", 6, 0)
        herds.until_true(function()
            return grass.components.burnable:IsBurning() or grass.components.burnable:IsSmoldering()
        end)
    end)

    it("leaves things alone when it is only hungry", function()
        local inst, ash = lavae(0.3), sim.spawn("ash", 5, 0)
        herds.stays_put(inst, 2.5)
        assert.is_false(ash:IsInLimbo())
    end)

    it("follows whoever carries its tooth", function()
        local player = herds.player(14, 0)
        sim.give(player, "lavae_tooth").components.petleash:SpawnPetAt(0, 0, 0)
        village.until_near(sim.find("lavae_pet")[1], player, 6)
    end)

    it("eats ash that it is given", function()
        local inst, ash = lavae(0.5), SpawnPrefab("ash")
        assert.is_true(inst.components.trader:AcceptGift(dummies.creature(9, 0), ash))
        herds.until_true(function()
            return inst.components.hunger:GetPercent() > 0.6
        end)
    end)

    it("turns to its owner", function()
        local inst = lavae()
        village.lead(inst, 0, 4)
        herds.until_true(function()
            return math.abs(anglediff(inst.Transform:GetRotation(), -90)) < 5
        end)
    end)

    it("nuzzles an owner who stays close", function()
        TUNING.CRITTER_NUZZLE_CHANCE = 1
        local inst = lavae()
        herds.follow(inst, herds.player(0.9, 0))
        village.until_state(inst, "nuzzle")
    end)

    it("cools as it gets hungry", function()
        assert.is_near(57.5, lavae(0.5).components.heater.heat, 0.1)
    end)
end)
