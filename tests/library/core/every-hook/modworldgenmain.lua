GLOBAL.Seen = { order = { "worldgen" } }

AddTile("HOOK_SOIL", "LAND", {})
AddTile("HOOK_BRINE", "OCEAN", {})
