-- The deer: it grazes when its herd does, and grows and loses an antler.
local aimed_attack = require("stategraphs/common/aimedattack")
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")

local function antler_state(name, anim, antlered)
    local function change(inst)
        inst:SetAntlered(antlered and math.random(3) or nil)
    end
    return pose.state({ name = name, anim = anim, tags = { "busy" }, onenter = change, next = "idle" })
end

return creature.graph("deer", {
    walks = true,
    runs = true,
    fidget = "idle_grazing",
    states = {
        creature.gesture("idle_grazing", "eat", { "idle", "canrotate" }),
        pose.state({ name = "alert", anim = "idle_loop", loop = true, tags = { "idle", "canrotate" } }),
        creature.attack(12),
        antler_state("growantler", "unshackle", true),
        antler_state("knockoffantler", "hit_2", false),
    },
    events = { aimed_attack(), creature.on("growantler", "growantler") },
})
