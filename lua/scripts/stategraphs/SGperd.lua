-- The gobbler.
local creature = require("stategraphs/common/creature")

return creature.graph("perd", {
    walks = true,
    runs = true,
    fidget = "gobble_idle",
    also = "CorpseStates",
    states = {
        creature.attack(20, { tags = { "attack" } }),
        creature.action("eat", "eat", 10),
        creature.action("pick", "take", 9),
        creature.action("gohome", "hit", 4),
        creature.gesture("appear", "appear"),
        creature.gesture("gobble_idle", "idle_loop", { "idle" }),
    },
    events = { CommonHandlers.OnStep() },
    actions = { EAT = "eat", PICK = "pick", GOHOME = "gohome" },
})
