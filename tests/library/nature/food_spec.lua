local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

describe("food", function()
    it("spoils half as fast again on the ground", function()
        local perishable = sim.spawn("meat").components.perishable
        perishable:LongUpdate(1000)
        expect.between(1499, 1504, TUNING.PERISH_FAST - perishable.perishremainingtime)
    end)

    it("goes from fresh through stale to spoiled", function()
        local meat = sim.spawn("meat")
        for _, step in ipairs({ { 0.5, "fresh" }, { 0.49, "stale" }, { 0.2, "spoiled" } }) do
            meat.components.perishable:SetPercent(step[1])
            for _, tag in ipairs({ "fresh", "stale", "spoiled" }) do
                assert.are.equal(tag == step[2], meat:HasTag(tag), tag)
            end
        end
    end)

    it("rots where it lies, the whole stack at once", function()
        local berries = sim.spawn("berries", 7, 3)
        berries.components.stackable:SetStackSize(4)
        berries.components.perishable:SetPercent(0.0001)
        sim.advance_until(function()
            return not berries:IsValid()
        end, 13)
        expect.count(4, "spoiled_food")
        expect.between(0, 0.5, sim.distance(sim.find("spoiled_food")[1], Vector3(7, 0, 3)))
    end)

    it("rots in its slot in a chest", function()
        local container, egg = sim.spawn("treasurechest").components.container, sim.spawn("bird_egg")
        container:GiveItem(egg, 4)
        egg.components.perishable:LongUpdate(TUNING.PERISH_MED + 1)
        assert.are.equal("rottenegg", container:GetItemInSlot(4).prefab)
    end)

    it("averages its freshness when stacked", function()
        local old, new = sim.spawn("carrot"), sim.spawn("carrot")
        old.components.perishable:SetPercent(0.5)
        old.components.stackable:Put(new)
        expect.between(0.74, 0.76, old.components.perishable:GetPercent())
    end)

    it("keeps its freshness through a save", function()
        local meat = sim.spawn("meat")
        meat.components.perishable:SetPercent(0.3)
        meat = sim.reload()(meat)
        expect.between(0.29, 0.301, meat.components.perishable:GetPercent())
        assert.has_tag(meat, "stale")
    end)

    it("has the game's figures", function()
        -- Type, health, hunger, sanity and shelf life in days.
        local FIGURES = {
            berries = { "VEGGIE", 0, 9.375, 0, 6 },
            bird_egg = { "MEAT", 0, 9.375, 0, 10 },
            carrot = { "VEGGIE", 1, 12.5, 0, 10 },
            cookedmeat = { "MEAT", 3, 25, 0, 10 },
            honey = { "GENERIC", 3, 9.375, 0, 40 },
            monstermeat = { "MEAT", -20, 18.75, -15, 6 },
            seeds = { "SEEDS", 0, 4.6875, 0, 40 },
            smallmeat = { "MEAT", 0, 12.5, -10, 6 },
        }
        for prefab, figures in pairs(FIGURES) do
            local has = sim.spawn(prefab).components
            local food, days = has.edible, has.perishable.perishtime / TUNING.TOTAL_DAY_TIME
            assert.are.same(
                figures,
                { food.foodtype, food.healthvalue, food.hungervalue, food.sanityvalue, days },
                prefab
            )
        end
    end)
end)

describe("a periodicspawner", function()
    it("leaves manure at intervals, up to its density", function()
        local spawner = dummies.add(dummies.marker(0, 0), "periodicspawner")
        spawner:SetPrefab("poop")
        spawner:SetRandomTimes(1, 0)
        spawner:SetDensityInRange(10, 2)
        spawner:Start()
        sim.advance(1.5)
        expect.count(1, "poop")
        sim.advance(3)
        expect.count(2, "poop")
    end)
end)
