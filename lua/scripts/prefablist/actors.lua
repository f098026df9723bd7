-- stylua: ignore
return {
    characters = DST_CHARACTERLIST,
    clothes = { "armorgrass", "armorwood", "backpack", "footballhat", "strawhat" },
    healingsalve = { "healingsalve" },
    player_classified = { "player_classified" },
    researchlabs = { "researchlab", "researchlab2" },
    tools = { "axe", "goldenaxe", "pickaxe", "goldenpickaxe", "shovel", "goldenshovel", "hammer", "spear" },
    torch = { "torch", "torchfire" },
}
