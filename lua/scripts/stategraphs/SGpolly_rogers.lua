local creature = require("stategraphs/common/creature")
local fetcher = require("stategraphs/common/fetcher")

local PERCHED = { "idle", "canrotate", "ground" }

return fetcher.graph("polly_rogers", "take", {
    creature.gesture("glide", "glide", { "busy", "flight", "idle", "noelectrocute", "notarget" }),
    fetcher.exit("flyaway", "takeoff_vertical_pre", { "busy", "flight", "flyaway", "noelectrocute", "notarget" }),
    creature.gesture("idle_ground", "idle", PERCHED),
    creature.gesture("caw", "caw", PERCHED),
    creature.gesture("peck", "peck", PERCHED),
}, { creature.on("flyaway", "flyaway") })
