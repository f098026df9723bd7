-- The lavae. Whatever it nuzzles, unless a player, catches fire.
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")

local function nuzzle(inst)
    local action = inst:GetBufferedAction()
    local target = action and action.target
    local burnable = target and not target:HasTag("player") and target.components.burnable
    if inst:PerformBufferedAction() and burnable then
        burnable:Ignite(nil, inst)
    end
end

return creature.graph("lavae", {
    walks = true,
    idle = "idle",
    fidget = "idle_hop",
    states = {
        pose.state({
            name = "nuzzle",
            anim = "nuzzle",
            tags = { "busy" },
            timeline = { FrameEvent(12, nuzzle) },
            next = "idle",
        }),
        creature.action("eat", "eat", 10, { "busy", "canrotate" }),
        creature.action("pickup", "pickup", 10),
        creature.action("gohome", "idle", 0),
        creature.attack(20, { tags = { "attack", "busy", "canrotate", "jumping" } }),
        creature.gesture("hit", "hit", {}),
        creature.gesture("idle_hop", "idle3"),
        creature.gesture("idle_spin", "idle2"),
        creature.gesture("hungry", "idle4"),
        creature.gesture("peckish", "idle5"),
        creature.gesture("taunt", "taunt"),
    },
    actions = { EAT = "eat", PICKUP = "pickup", NUZZLE = "nuzzle", GOHOME = "gohome" },
})
