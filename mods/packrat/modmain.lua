PrefabFiles = { "packrat" }

TUNING.PACKRAT_HEALTH = 40
TUNING.PACKRAT_WALK_SPEED = 3
TUNING.PACKRAT_RUN_SPEED = 7
TUNING.PACKRAT_CAPACITY = GetModConfigData("capacity")

GLOBAL.STRINGS.NAMES.PACKRAT = "Packrat"
GLOBAL.STRINGS.CHARACTERS.GENERIC.DESCRIBE.PACKRAT = "So that's where my flint went."

AddAction("PACKRAT_UNLOAD", "Unload", function(act)
    return act.doer.components.hoarder:Unload()
end)
