-- stylua: ignore
return {
    atrium_gate = { "atrium_gate" },
    cave_spoils = {
        "foliage", "wormlight_lesser", "red_cap", "green_cap", "blue_cap", "plantmeat", "plantmeat_cooked", "froglegs",
        "shroom_skin", "lureplantbulb", "shadowheart", "thurible", "armorskeleton", "skeletonhat",
        "chesspiece_stalker_sketch", "chesspiece_toadstool_sketch", "collapse_small",
    },
    lightflier = { "lightflier", "formationleader" },
    lightflier_flower = { "lightflier_flower" },
    lureplant = { "lureplant", "eyeplant" },
    stalker = { "stalker", "stalker_forest", "stalker_atrium" },
    stalker_effects = {
        "fossilspike", "fossilspike2", "mindcontroller", "stalker_shield", "damp_trail",
        "stalker_fern", "stalker_berry", "stalker_bulb", "stalker_bulb_double",
    },
    stalker_minions = { "stalker_minion", "stalker_minion1", "stalker_minion2", "shadowchanneler" },
    toadstool = { "toadstool", "toadstool_dark" },
    toadstool_fungi = {
        "mushroomsprout", "mushroomsprout_dark", "mushroombomb", "mushroombomb_dark", "mushroombomb_projectile",
        "mushroombomb_dark_projectile", "sporebomb", "sporecloud",
    },
}
