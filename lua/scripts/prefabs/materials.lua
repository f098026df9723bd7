-- Raw materials: what trees, rocks, fires and animals leave.
local item = require("prefabs/makers/item")

local T = TUNING
local SMALL = T.STACK_SIZE_SMALLITEM

local function roughage(name, hunger, repairs)
    return item(name, {
        tags = { "cattoy", "renewable" },
        stack = SMALL,
        food = { type = FOODTYPE.ROUGHAGE, health = T.HEALING_TINY, hunger = hunger },
        fuel = T.SMALL_FUEL,
        burn = T.SMALL_BURNTIME,
        gold = 0,
        repairs = repairs,
    })
end

local function mineral(name, hunger, spec)
    spec.food, spec.sinks, spec.bait, spec.gold = { type = FOODTYPE.ELEMENTAL, hunger = hunger }, true, true, 0
    spec.tags = JoinArrays({ "molebait", "quakedebris" }, spec.tags or {})
    return item(name, spec)
end

return item("log", {
    tags = { "log" },
    food = { type = FOODTYPE.WOOD },
    fuel = T.MED_FUEL,
    burn = T.MED_BURNTIME,
    repairs = { material = MATERIALS.WOOD, health = T.REPAIR_LOGS_HEALTH },
}),
    roughage("twigs", T.CALORIES_TINY, { material = MATERIALS.WOOD, health = T.REPAIR_STICK_HEALTH }),
    roughage("cutgrass", T.CALORIES_TINY / 2, { material = MATERIALS.HAY, health = T.REPAIR_CUTGRASS_HEALTH }),
    mineral("rocks", 1, { stack = SMALL, repairs = { material = MATERIALS.STONE, health = T.REPAIR_ROCKS_HEALTH } }),
    mineral("flint", 1, { stack = SMALL, tags = { "renewable" } }),
    mineral("nitre", 2, { stack = SMALL }),
    mineral("goldnugget", 2, { build = "gold_nugget" }),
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
    item("silk", { tags = { "cattoy" }, stack = SMALL, gold = 0 }),
    item("pigskin", {
        stack = SMALL,
        food = { type = FOODTYPE.HORRIBLE, health = 10, hunger = 10 },
        burn = 10,
        gold = T.GOLD_VALUES.MEAT,
    })
