-- This file runs in the mod's own environment: most of the game's globals need `GLOBAL.` in front.
PrefabFiles = { "starter_critter" }

TUNING.STARTER_CRITTER_HEALTH = GetModConfigData("health")
TUNING.STARTER_CRITTER_WALK_SPEED = 2
TUNING.STARTER_CRITTER_RUN_SPEED = 6

GLOBAL.STRINGS.NAMES.STARTER_CRITTER = "Critter"
GLOBAL.STRINGS.CHARACTERS.GENERIC.DESCRIBE.STARTER_CRITTER = "It has its eye on my berries."
