-- What mods' recipes and loot often call for, though nothing else in the library gives it.
local effect = require("prefabs/makers/effect")
local item = require("prefabs/makers/item")

local T = TUNING
local SMALL, LARGE = T.STACK_SIZE_SMALLITEM, T.STACK_SIZE_LARGEITEM

local function mineral(material, health, work, hunger, stack)
    return {
        stack = stack,
        sinks = true,
        gold = 0,
        food = { type = FOODTYPE.ELEMENTAL, health = 10, hunger = hunger },
        repairs = { material = material, health = health, work = work },
    }
end

local function jerky(health, hunger, sanity, stack, secondary)
    return {
        tags = { "meat", "lureplant_bait", secondary and "monstermeat" },
        stack = stack,
        food = {
            type = FOODTYPE.MEAT,
            ismeat = true,
            secondary = secondary,
            health = health,
            hunger = hunger,
            sanity = sanity,
        },
        perish = T.PERISH_PRESERVED,
        gold = T.GOLD_VALUES.MEAT,
        bait = true,
    }
end

local TROPHY = { stack = LARGE }
local FLEECE = { stack = SMALL, fuel = T.MED_FUEL, burn = 15 }
local FEATHER = { tags = { "birdfeather", "cattoy" }, stack = SMALL, fuel = T.TINY_FUEL, burn = 7.5, gold = 0 }

local ITEMS = {
    bearger_fur = TROPHY,
    dragon_scales = TROPHY,
    lightninggoathorn = TROPHY,
    transistor = TROPHY,
    walrus_tusk = TROPHY,
    beardhair = FLEECE,
    steelwool = FLEECE,
    feather_canary = FEATHER,
    feather_robin = FEATHER,
    feather_robin_winter = FEATHER,
    goose_feather = { tags = FEATHER.tags, fuel = T.TINY_FUEL, burn = 3 },
    tentaclespots = { stack = SMALL, fuel = T.SMALL_FUEL, burn = 7.5 },
    coontail = { tags = { "cattoy" } },
    honeycomb = { tags = { "honeyed" }, gold = 0 },
    livinglog = {
        food = { type = FOODTYPE.WOOD },
        fuel = T.MED_FUEL,
        burn = 15,
        repairs = { material = MATERIALS.WOOD, health = 37.5 },
    },

    thulecite = mineral(MATERIALS.THULECITE, 100, 1.5, 3),
    thulecite_pieces = mineral(MATERIALS.THULECITE, 100 / 6, 0.25, 1, SMALL),
    moonrocknugget = mineral(MATERIALS.MOONROCK, 40, 2, 1, SMALL),
    marble = { tags = { "molebait", "quakedebris" }, stack = SMALL, sinks = true, bait = true },
    dreadstone = { stack = SMALL, gold = 0, repairs = { material = MATERIALS.DREADSTONE, health = 80, work = 4 } },
    moonglass = {
        tags = { "moonglass_piece", "quakedebris" },
        stack = SMALL,
        sinks = true,
        food = { type = FOODTYPE.LUNAR_SHARDS, health = 1, hunger = T.CALORIES_SMALL },
        gold = 0,
        bait = true,
    },

    meat_dried = jerky(T.HEALING_MED, T.CALORIES_MED, T.SANITY_MED),
    smallmeat_dried = jerky(T.HEALING_MEDSMALL, T.CALORIES_SMALL, T.SANITY_SMALL, SMALL),
    monstermeat_dried = jerky(-T.HEALING_SMALL, T.CALORIES_MEDSMALL, -T.SANITY_TINY, nil, FOODTYPE.MONSTER),
    butter = { stack = SMALL, food = { health = 40, hunger = T.CALORIES_MED }, perish = T.PERISH_SUPERSLOW, gold = 0 },
    butterflywings = {
        tags = { "cattoy" },
        stack = SMALL,
        food = { type = FOODTYPE.VEGGIE, health = T.HEALING_MEDSMALL, hunger = T.CALORIES_TINY },
        perish = T.PERISH_FAST,
        gold = 0,
    },
    deerclops_eyeball = {
        stack = LARGE,
        food = { type = FOODTYPE.MEAT, health = T.HEALING_HUGE, hunger = T.CALORIES_HUGE, sanity = -T.SANITY_MED },
        gold = 0,
    },
}

local prefabs = { effect("collapse_big"), effect("explode_small") }
for name, spec in orderedPairs(ITEMS) do
    prefabs[#prefabs + 1] = item(name, spec)
end
return unpack(prefabs)
