-- Raw materials: what trees, rocks, fires and animals leave.
local item = require("prefabs/makers/item")

local T = TUNING
local SMALL = T.STACK_SIZE_SMALLITEM

local function roughage(name, food, repairs)
    food.type = FOODTYPE.ROUGHAGE
    return item(name, {
        tags = { name, "cattoy", "renewable" },
        stack = SMALL,
        food = food,
        fuel = T.SMALL_FUEL,
        burn = T.SMALL_BURNTIME,
        gold = 0,
        repairs = repairs,
    })
end

local function mineral(name, hunger, spec)
    spec.food = { type = FOODTYPE.ELEMENTAL, secondary = spec.secondary, health = 10, hunger = hunger }
    spec.sinks, spec.bait, spec.gold = true, true, 0
    spec.tags = JoinArrays({ "molebait", "quakedebris" }, spec.tags or {})
    return item(name, spec)
end

return item("log", {
    tags = { "log" },
    food = { type = FOODTYPE.WOOD },
    fuel = T.MED_FUEL,
    burn = T.MED_BURNTIME,
    gold = 0,
    repairs = { material = MATERIALS.WOOD, health = T.REPAIR_LOGS_HEALTH },
}),
    roughage(
        "twigs",
        { secondary = FOODTYPE.WOOD, health = T.HEALING_TINY / 2, hunger = T.CALORIES_TINY },
        { material = MATERIALS.WOOD, health = T.REPAIR_STICK_HEALTH }
    ),
    roughage(
        "cutgrass",
        { health = T.HEALING_TINY, hunger = T.CALORIES_TINY / 2 },
        { material = MATERIALS.HAY, health = T.REPAIR_CUTGRASS_HEALTH }
    ),
    item("cutreeds", {
        stack = SMALL,
        food = { type = FOODTYPE.ROUGHAGE, health = T.HEALING_TINY, hunger = T.CALORIES_TINY / 2 },
        fuel = T.SMALL_FUEL,
        burn = T.SMALL_BURNTIME,
    }),
    mineral(
        "rocks",
        1,
        { tags = { "rocks" }, stack = SMALL, repairs = { material = MATERIALS.STONE, health = T.REPAIR_ROCKS_HEALTH } }
    ),
    mineral("flint", 1, { stack = SMALL, tags = { "renewable" } }),
    mineral(
        "nitre",
        2,
        { stack = SMALL, secondary = FOODTYPE.NITRE, fuel = T.MED_LARGE_FUEL, fueltype = FUELTYPE.CHEMICAL }
    ),
    mineral("goldnugget", 2, { build = "gold_nugget", tags = { "minigameitem" } }),
    item("ash", {
        bank = "ashes",
        build = "ash",
        tags = { "molebait", "ashes" },
        stack = SMALL,
        food = { type = FOODTYPE.BURNT, hunger = 20, health = 20 },
        sinks = true,
        bait = true,
        gold = 0,
    }),
    item("charcoal", {
        tags = { "molebait" },
        stack = SMALL,
        food = { type = FOODTYPE.BURNT, hunger = 20, health = 20 },
        fuel = T.MED_FUEL,
        burn = T.MED_BURNTIME,
        bait = true,
        gold = 0,
    }),
    item("poop", { anim = "dump", fertilizer = "POOP", fuel = T.MED_FUEL, burn = T.MED_BURNTIME }),
    item("guano", { anim = "dump", fertilizer = "GUANO", fuel = T.MED_FUEL, burn = T.MED_BURNTIME }),
    item("silk", { tags = { "cattoy" }, stack = SMALL, gold = 0 }),
    item("pigskin", {
        stack = SMALL,
        food = { type = FOODTYPE.HORRIBLE, health = 10, hunger = 10 },
        burn = 10,
        gold = T.GOLD_VALUES.MEAT,
    })
