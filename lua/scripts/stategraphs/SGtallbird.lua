-- The teenbird and the grown tallbird. A hungry teenbird only pecks at a player.
local creature = require("stategraphs/common/creature")
local fledgling = require("stategraphs/common/fledgling")

local function on_attack(inst, data)
    if not (inst.components.health:IsDead() or inst.sg:HasStateTag("busy")) then
        inst.sg:GoToState(inst:HasTag("peck_attack") and "peck" or "attack", data and data.target)
    end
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
    events = { EventHandler("doattack", on_attack) },
    actions = { EAT = "eat", GOHOME = "gohome" },
})
