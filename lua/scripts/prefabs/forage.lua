-- Food from plants, and what all food turns into.
local item = require("prefabs/makers/item")

local T = TUNING
local SMALL = T.STACK_SIZE_SMALLITEM

local function produce(name, food, perish, cooked)
    return item(name, {
        stack = SMALL,
        food = food,
        perish = perish,
        cooked = cooked,
        burn = food.type == FOODTYPE.SEEDS and T.SMALL_BURNTIME or 10,
        gold = 0,
        bait = name ~= "seeds_cooked",
    })
end

local function berries(health, hunger)
    return { type = FOODTYPE.VEGGIE, secondary = FOODTYPE.BERRY, health = health, hunger = hunger }
end

local function carrot(health)
    return { type = FOODTYPE.VEGGIE, health = health, hunger = T.CALORIES_SMALL }
end

local function seeds(health)
    return { type = FOODTYPE.SEEDS, health = health, hunger = T.CALORIES_TINY / 2 }
end

local function rot(name, tags)
    return item(name, {
        tags = tags,
        stack = SMALL,
        food = { health = T.SPOILED_HEALTH, hunger = T.SPOILED_HUNGER },
        fertilizer = "SPOILEDFOOD",
        fuel = T.SMALL_FUEL,
        burn = T.SMALL_BURNTIME,
        gold = 0,
    })
end

local function glow(inst)
    inst.entity:AddLight()
    inst.Light:SetRadius(0.5)
    inst.Light:SetIntensity(0.5)
    inst.Light:SetFalloff(0.7)
    inst.Light:SetColour(237 / 255, 237 / 255, 209 / 255)
    inst.Light:Enable(true)
end

local function glow_only_when_dropped(inst)
    inst.components.inventoryitem:SetOnDroppedFn(function()
        inst.Light:Enable(true)
    end)
    inst.components.inventoryitem:SetOnPutInInventoryFn(function()
        inst.Light:Enable(false)
    end)
end

return produce("berries", berries(0, T.CALORIES_TINY), T.PERISH_FAST, "berries_cooked"),
    produce("berries_cooked", berries(T.HEALING_TINY, T.CALORIES_SMALL), T.PERISH_SUPERFAST),
    produce("carrot", carrot(T.HEALING_TINY), T.PERISH_MED, "carrot_cooked"),
    produce("carrot_cooked", carrot(T.HEALING_SMALL), T.PERISH_FAST),
    produce("seeds", seeds(0), T.PERISH_SUPERSLOW, "seeds_cooked"),
    produce("seeds_cooked", seeds(T.HEALING_TINY), T.PERISH_MED),
    rot("spoiled_food", { "icebox_valid", "saltbox_valid", "show_spoiled" }),
    rot("rottenegg", { "icebox_valid", "cattoy" }),
    item("honey", {
        tags = { "honeyed" },
        stack = SMALL,
        food = { health = T.HEALING_SMALL, hunger = T.CALORIES_TINY },
        perish = T.PERISH_SUPERSLOW,
        gold = 0,
    }),
    item("petals", {
        bank = "flower_petals",
        tags = { "cattoy" },
        stack = SMALL,
        food = { type = FOODTYPE.VEGGIE, health = T.HEALING_TINY },
        perish = T.PERISH_FAST,
        fuel = T.TINY_FUEL,
        burn = T.TINY_BURNTIME,
        gold = 0,
    }),
    item("lightbulb", {
        bank = "bulb",
        tags = { "light", "lightbattery" },
        stack = SMALL,
        food = { type = FOODTYPE.VEGGIE, health = T.HEALING_TINY },
        perish = T.PERISH_FAST,
        fuel = T.MED_LARGE_FUEL,
        fueltype = FUELTYPE.CAVE,
        burn = T.TINY_BURNTIME,
        gold = 0,
        common = glow,
        master = glow_only_when_dropped,
    })
