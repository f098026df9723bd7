-- The teenbird and the grown tallbird. A hungry teenbird only pecks at a player.
local aimed_attack = require("stategraphs/common/aimedattack")
local creature = require("stategraphs/common/creature")
local fledgling = require("stategraphs/common/fledgling")

local function choose_attack(inst)
    return inst:HasTag("peck_attack") and "peck" or "attack"
end

return creature.graph("tallbird", {
    walks = true,
    states = JoinArrays(fledgling("SpawnAdult"), {
        creature.attack(12),
        creature.attack(11, { name = "peck", anim = "teenatk", tags = { "attack", "canrotate" } }),
        creature.gesture("hit", "hit", { "hit" }),
        creature.gesture("idle_taunt", "taunt", { "idle" }),
        creature.action("gohome", "idle", 0),
    }),
    events = { aimed_attack(choose_attack) },
    actions = { EAT = "eat", GOHOME = "gohome" },
})
