local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local herds = require("tests.library.support.herds")
local sim = require("sim")
local village = require("tests.library.support.village")

local function bird(fullness, prefab)
    local inst = village.spawn(prefab or "smallbird")
    sim.advance(2.5) -- a world's inner priorities first think about now
    inst.components.hunger:SetPercent(fullness or 1)
    return inst
end

---Makes the bird dither over food for long enough that what it does meanwhile shows.
local function dither(inst)
    for _, branch in ipairs(inst.brain.bt.root.children) do
        local steps = branch.children
        if steps and steps[1].name == "SeesFoodToEat" then
            steps[2].children[1].wait_time = 6
        end
    end
    sim.spawn("berries", 0, -5)
    return inst
end

describe("a smallbird", function()
    it("panics when haunted", village.bolts("smallbird", "haunted", "PanicTrigger"))
    it("bolts from a fence", village.bolts("smallbird", "shocked by a fence", "ElectricShock"))

    it("turns to a leader who is bringing it something", function()
        local inst = bird()
        village.until_facing(inst, herds.follow(inst, village.suitor(inst, 0, 6)))
    end)

    it("when starving, eats before it fights", function()
        local inst, berries, foe = bird(0), sim.spawn("berries", -4, 0), dummies.creature(12, 0)
        inst.components.combat:SetTarget(foe)
        village.until_gone(berries)
        assert.is_false(foe.components.health:IsHurt())
    end)

    it("when starving, stands still while it makes up its mind to eat", function()
        local inst = dither(bird(0))
        village.lead(inst, 14, 0)
        village.until_doing(inst, "SeesFoodToEat", "StandStill")
        herds.stays_put(inst, 1)
    end)

    it("pecks at its target", function()
        local inst, foe = bird(), dummies.creature(6, 0)
        inst.components.combat:SetTarget(foe)
        village.until_hurt(foe)
        assert.are.equal(dummies.HEALTH - 10, foe.components.health.currenthealth)
    end)

    it("runs from a player when it is wild", function()
        local inst = bird()
        inst:RemoveTag("companion")
        local player = herds.player(2, 0)
        village.until_doing(inst, "RunAway")
        village.until_beyond(inst, player, 5)
    end)

    it("eats when it is hungry, and not before", function()
        local inst, berries = bird(0.9), sim.spawn("berries", 3, 0)
        sim.advance(4)
        assert.is_true(berries:IsValid())
        inst.components.hunger:SetPercent(0.5)
        village.until_gone(berries)
    end)

    it("keeps up with its leader while it makes up its mind to eat", function()
        local inst = dither(bird(0.5))
        local leader = village.lead(inst, 18, 0)
        village.until_moved(inst, "SeesFoodToEat", "Follow")
        village.until_near(inst, leader, 9)
    end)

    it("stops if it starves while making up its mind", function()
        local inst = dither(bird(0.5))
        village.lead(inst, 50, 0)
        village.until_doing(inst, "SeesFoodToEat", "Follow")
        sim.find("berries")[1]:Remove()
        inst.components.hunger:SetPercent(0)
        sim.advance(1.8)
        assert.is_true(village.is_doing(inst, "SeesFoodToEat"))
        herds.stays_put(inst, 0.5)
    end)

    it("follows its leader", function()
        local inst = bird()
        local leader = village.lead(inst, 24, 0)
        village.until_doing(inst, "Follow")
        village.until_near(inst, leader, 7)
    end)

    it("is too weak to follow when starving", function()
        local inst = bird(0)
        village.until_doing(inst, "StandStill")
        village.lead(inst, 14, 0)
        herds.stays_put(inst, 2)
    end)

    it("wanders", function()
        village.until_moved(bird(), "Wander")
    end)

    it("grows into a teenbird with the same leader, and then a tallbird", function()
        local inst = bird()
        local player = herds.follow(inst, herds.player(4, 0))
        inst.components.growable:DoGrowth()
        village.until_gone(inst)
        local teen = sim.find("teenbird")[1]
        assert.are.equal(player, teen.components.follower:GetLeader())
        teen.components.growable:DoGrowth()
        village.until_gone(teen)
        expect.count(1, "tallbird")
    end)
end)

describe("a starving teenbird", function()
    it("still follows, even with food in sight", function()
        local inst = dither(bird(0, "teenbird"))
        local leader = village.lead(inst, 16, 0)
        inst.components.combat:SetTarget(dummies.creature(-9, 0))
        village.until_moved(inst, "SeesFoodToEat", "Follow")
        village.until_near(inst, leader, 9)
    end)

    it("fights back", function()
        local inst, foe = bird(0, "teenbird"), dummies.creature(4, 0)
        inst.components.combat:GetAttacked(foe, 1)
        village.until_hurt(foe)
        assert.are.equal(dummies.HEALTH - 37.5, foe.components.health.currenthealth)
    end)
end)

describe("a tallbird egg", function()
    it("cracks beside a fire at night", function()
        local egg = sim.spawn("tallbirdegg", 2, 0)
        egg.components.inventoryitem:OnDropped()
        sim.spawn("campfire", 0, 0)
        sim.set_phase("night")
        egg.components.hatchable:SetCrackTime(2)
        village.until_gone(egg)
        expect.count(1, "tallbirdegg_cracked")
    end)

    it("hatches a smallbird that follows the nearest player", function()
        local player, egg = herds.player(3, 0), sim.spawn("tallbirdegg_cracked", 0, 0)
        egg.components.hatchable.progress = TUNING.SMALLBIRD_HATCH_TIME
        herds.until_true(function()
            return player.components.leader:CountFollowers("smallbird") == 1
        end)
        expect.count(1, "smallbird")
    end)

    it("dies of cold at night", function()
        local egg = sim.spawn("tallbirdegg_cracked", 0, 0)
        local hatchable = egg.components.hatchable
        sim.set_phase("night")
        hatchable:SetHatchFailTime(1)
        herds.until_true(function()
            return hatchable.state == "dead"
        end)
        assert.is_true(hatchable.toocold)
    end)
end)
