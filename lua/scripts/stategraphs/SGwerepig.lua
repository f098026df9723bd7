-- The werepig: it howls on turning, on losing its prey, and at some new prey.
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")

local HOWL_CHANCE = 0.3

local howl = creature.when_free("giveuptarget", "howl")

local function on_new_target(inst, data)
    if data.target and math.random() < HOWL_CHANCE then
        howl.fn(inst)
    end
end

return creature.graph("werepig", {
    walks = true,
    runs = true,
    idle = "were_idle_loop",
    also = "IpecacPoopState HopStates SinkAndWashAshoreStates VoidFallStates CorpseStates",
    states = {
        creature.attack(16, { anim = "were_atk" }),
        creature.action("eat", "eat", 20),
        creature.gesture("howl", "howl"),
        pose.state({
            name = "transformWere",
            tags = { "transform", "busy" },
            anim = "transform_pig_were",
            next = "howl",
        }),
    },
    events = {
        CommonHandlers.OnStep(),
        CommonHandlers.OnIpecacPoop(),
        creature.on("transformwere", "transformWere"),
        EventHandler("newcombattarget", on_new_target),
        howl,
    },
    actions = { EAT = "eat" },
})
