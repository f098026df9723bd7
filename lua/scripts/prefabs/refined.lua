-- Materials that are crafted, mined deep or left by monsters: the usual ingredients of a mod's recipes.
local item = require("prefabs/makers/item")

local T = TUNING
local SMALL, LARGE = T.STACK_SIZE_SMALLITEM, T.STACK_SIZE_LARGEITEM

local function gem(colour)
    return item(colour .. "gem", {
        bank = "gems",
        anim = colour .. "gem_idle",
        tags = { "gem", "molebait", "quakedebris" },
        stack = SMALL,
        food = { type = FOODTYPE.ELEMENTAL, health = 10, hunger = 5 },
        repairs = { material = MATERIALS.GEM, work = T.REPAIR_GEMS_WORK },
        bait = true,
        gold = 0,
    })
end

return item("boards", {
    stack = LARGE,
    food = { type = FOODTYPE.WOOD },
    fuel = T.LARGE_FUEL,
    burn = T.LARGE_BURNTIME,
    repairs = { material = MATERIALS.WOOD, health = T.REPAIR_BOARDS_HEALTH },
}),
    item("cutstone", {
        tags = { "molebait" },
        stack = LARGE,
        repairs = { material = MATERIALS.STONE, health = T.REPAIR_CUTSTONE_HEALTH },
        sinks = true,
        bait = true,
        gold = 0,
    }),
    item("rope", { tags = { "cattoy" }, fuel = T.MED_FUEL, burn = T.LARGE_BURNTIME, gold = 0 }),
    item("papyrus", { tags = { "cattoy" }, stack = SMALL, fuel = T.SMALL_FUEL, burn = T.SMALL_BURNTIME, gold = 0 }),
    item("gears", {
        tags = { "molebait" },
        stack = SMALL,
        food = { type = FOODTYPE.GEARS, health = T.HEALING_HUGE, hunger = T.CALORIES_HUGE, sanity = T.SANITY_HUGE },
        repairs = { material = MATERIALS.GEARS, health = T.REPAIR_GEARS_HEALTH, work = T.REPAIR_GEARS_WORK },
        bait = true,
    }),
    item("nightmarefuel", { anim = "idle_loop", stack = SMALL, fuel = T.LARGE_FUEL, fueltype = FUELTYPE.NIGHTMARE }),
    item("houndstooth", { bank = "houndstooth", build = "hounds_tooth", stack = SMALL }),
    item("stinger", { stack = SMALL, burn = T.SMALL_BURNTIME }),
    item("boneshard", { bank = "bone_shards" }),
    gem("red"),
    gem("blue"),
    gem("purple"),
    gem("yellow"),
    gem("orange"),
    gem("green"),
    gem("opalprecious")
