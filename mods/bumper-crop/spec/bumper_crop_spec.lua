local sim = require("sim")

local TIMER = "Pickable_RegenTime"

local function picked(prefab)
    local plant = sim.spawn(prefab)
    plant.components.pickable:MakeEmpty()
    return plant
end

local function skip_days(plant, days)
    plant:LongUpdate(days * TUNING.TOTAL_DAY_TIME)
    sim.tick(2)
end

local function days_left(plant)
    return plant.components.worldsettingstimer:GetTimeLeft(TIMER) / TUNING.TOTAL_DAY_TIME
end

describe("at the default pace", function()
    it("grass grows back in a day and a half instead of three", function()
        local grass = picked("grass")
        skip_days(grass, 1.4)
        assert.is_not.has_tag(grass, "pickable")
        skip_days(grass, 0.2)
        assert.has_tag(grass, "pickable")
    end)

    it("a sapling keeps its progress through a save", function()
        local sapling = picked("sapling")
        skip_days(sapling, 0.5)
        assert.is_near(1.5, days_left(sim.reload()(sapling)), 0.01)
    end)

    it("a sapling that was half grown before the mod is still half grown", function()
        local saved = { pickable = { picked = true, time = TUNING.SAPLING_REGROW_TIME / 2 } }
        local sapling = SpawnSaveRecord({ prefab = "sapling", x = 0, z = 0, data = saved })
        assert.is_near(1, days_left(sapling), 0.01)
    end)

    it("reeds are left alone", function()
        assert.is_nil(picked("reeds").components.worldsettingstimer)
    end)
end)

describe("at a slow pace", function()
    sim.world({ config = { pace = 0.5 } })

    it("grass takes six days", function()
        assert.is_near(6, days_left(picked("grass")), 0.01)
    end)
end)

describe("with regrowth off", function()
    sim.world({ config = { pace = 0 } })

    it("grass never grows back", function()
        local grass = picked("grass")
        skip_days(grass, 30)
        assert.is_not.has_tag(grass, "pickable")
    end)
end)
