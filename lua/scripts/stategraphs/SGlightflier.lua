-- The bulbous lightbug.
local creature = require("stategraphs/common/creature")

return creature.graph("lightflier", {
    walks = true,
    states = {
        creature.gesture("startled", "hit"),
        creature.gesture("attack", "idle_loop", { "attack", "busy" }),
        creature.action("go_home", "go_home", 20),
        creature.action("action", "idle_loop", 0, {}),
    },
    events = { creature.when_free("startled", "startled") },
    actions = { GOHOME = "go_home" },
})
