local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

local function gatherer()
    local inst = dummies.creature(3, 0)
    inst:AddComponent("inventory")
    return inst
end

local function work_down(inst)
    local worker, blows, workable = dummies.creature(3, 0), 0, inst.components.workable
    local finished = sim.record(worker, "finishedwork")
    while #finished == 0 and blows < 50 do
        workable:WorkedBy(worker, 1)
        blows = blows + 1
    end
    return blows
end

describe("a plant", function()
    for _, case in ipairs({ { "grass", "cutgrass", 3 }, { "sapling", "twigs", 4 }, { "reeds", "cutreeds", 3 } }) do
        local plant, product, days = unpack(case)

        it(("%s yields %s, and again %d days later, across a save"):format(plant, product, days), function()
            local inst, picker = sim.spawn(plant), gatherer()
            sim.act(picker, "PICK", inst)
            sim.advance(1.5)
            assert.is_true((picker.components.inventory:Has(product, 1)))
            inst = sim.reload()(inst)
            inst:LongUpdate(days * TUNING.TOTAL_DAY_TIME - 10)
            assert.is_not.has_tag(inst, "pickable")
            inst:LongUpdate(11)
            sim.tick(2)
            assert.has_tag(inst, "pickable")
        end)
    end

    it("is gone once picked, if it is a flower or a carrot", function()
        local picker = gatherer()
        for plant, product in pairs({ flower = "petals", carrot_planted = "carrot" }) do
            sim.spawn(plant).components.pickable:Pick(picker)
            expect.count(0, plant)
            expect.count(1, product)
        end
    end)

    it("stops growing in winter", function()
        local pickable = sim.spawn("grass").components.pickable
        pickable:Pick(gatherer())
        sim.set_season("winter")
        pickable:LongUpdate(2 * TUNING.GRASS_REGROW_TIME)
        assert.is_false(pickable:CanBePicked())
    end)

    it("is barren when replanted, until it is fertilized", function()
        work_down(sim.spawn("berrybush"))
        expect.count(1, "berries")
        local gardener = gatherer()
        sim.find("dug_berrybush")[1].components.deployable:Deploy(Vector3(12, 0, 12), gardener)
        local bush = sim.find("berrybush")[1]
        bush = sim.reload()(bush)
        assert.has_tag(bush, "barren")
        bush.components.pickable:Fertilize(sim.spawn("poop"), gatherer())
        assert.is_not.has_tag(bush, "barren")
        bush:LongUpdate(6 * TUNING.TOTAL_DAY_TIME)
        sim.tick(2)
        assert.has_tag(bush, "pickable")
    end)
end)

describe("an evergreen", function()
    for _, case in ipairs({ { "short", 5, 1, 0 }, { "normal", 10, 2, 1 }, { "tall", 15, 3, 2 } }) do
        local size, chops, logs, cones = unpack(case)

        it(("falls to %d chops when %s"):format(chops, size), function()
            local tree = sim.spawn("evergreen_" .. size)
            assert.are.equal(chops, work_down(tree))
            assert.has_tag(tree, "stump")
            expect.count(logs, "log")
            expect.count(cones, "pinecone")
        end)
    end

    it("leaves a stump that survives a save and can be dug up", function()
        local tree = sim.spawn("evergreen_short")
        work_down(tree)
        tree = sim.reload()(tree)
        assert.has_tag(tree, "DIG_workable")
        work_down(tree)
        assert.is_false(tree:IsValid())
        expect.count(2, "log")
    end)

    it("grows, and keeps its size through a save", function()
        local tree = sim.spawn("evergreen_short")
        tree:LongUpdate(601)
        sim.tick(2)
        assert.are.equal(2, tree.components.growable.stage)
        assert.are.equal(10, sim.reload()(tree).components.workable.workleft)
    end)

    it("grows from a planted cone", function()
        sim.spawn("pinecone").components.deployable:Deploy(Vector3(12, 0, 12), gatherer())
        sim.find("pinecone_sapling")[1]:LongUpdate(301)
        sim.tick(2)
        expect.count(1, "evergreen")
        expect.count(0, "pinecone_sapling")
    end)
end)

describe("a boulder", function()
    it("breaks into rocks, flint and gold after six blows", function()
        assert.are.equal(6, work_down(sim.spawn("rock2")))
        expect.count(3, "rocks")
        expect.between(1, 2, #sim.find("goldnugget"))
        expect.between(1, 2, #sim.find("flint"))
    end)
end)
