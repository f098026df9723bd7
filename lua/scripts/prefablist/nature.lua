-- stylua: ignore
return {
    campfires = { "campfire", "firepit" },
    evergreens = {
        "evergreen", "evergreen_short", "evergreen_normal", "evergreen_tall", "pinecone", "pinecone_sapling",
    },
    flames = { "fire", "character_fire", "campfirefire", "firefx_light" },
    forage = {
        "berries", "berries_cooked", "carrot", "carrot_cooked", "seeds", "seeds_cooked",
        "petals", "honey", "lightbulb", "spoiled_food", "rottenegg",
    },
    materials = {
        "log", "twigs", "cutgrass", "rocks", "flint", "nitre", "goldnugget", "ash", "charcoal", "poop", "silk",
        "pigskin", "cutreeds", "guano",
    },
    meats = {
        "meat", "cookedmeat", "smallmeat", "cookedsmallmeat", "drumstick", "drumstick_cooked",
        "monstermeat", "cookedmonstermeat", "bird_egg", "bird_egg_cooked",
    },
    plants = {
        "berrybush", "grass", "sapling", "reeds", "flower", "carrot_planted",
        "dug_berrybush", "dug_grass", "dug_sapling",
    },
    rabbit = { "rabbit", "rabbithole" },
    refined = {
        "boards", "cutstone", "rope", "papyrus", "gears", "nightmarefuel", "houndstooth", "stinger", "boneshard",
        "redgem", "bluegem", "purplegem", "yellowgem", "orangegem", "greengem", "opalpreciousgem",
    },
    rarities = {
        "livinglog", "transistor", "marble", "thulecite", "thulecite_pieces", "moonrocknugget", "moonglass",
        "dreadstone", "beardhair", "steelwool", "tentaclespots", "feather_robin", "feather_robin_winter",
        "feather_canary", "goose_feather", "honeycomb", "walrus_tusk", "lightninggoathorn", "bearger_fur",
        "dragon_scales", "coontail", "meat_dried", "smallmeat_dried", "monstermeat_dried", "butterflywings", "butter",
        "deerclops_eyeball", "collapse_big", "explode_small",
    },
    rocks = { "rock1", "rock2", "rock_flintless" },
    saltlick = { "saltlick" },
    treasurechest = { "treasurechest" },
    walls = { "wall_stone", "wall_wood", "wall_hay", "wall_stone_item", "wall_wood_item", "wall_hay_item" },
}
