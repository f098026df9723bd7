local creature = require("stategraphs/common/creature")
local fetcher = require("stategraphs/common/fetcher")
local pose = require("stategraphs/common/pose")

local function shed(inst)
    inst:ShedAllSalt()
end

return fetcher.graph("salty_dog", "pickup", {
    creature.gesture("summon", "spawn"),
    fetcher.exit("desummon", "despawn", { "busy" }),
    pose.state({
        name = "saltshake",
        anim = "shake",
        tags = { "busy" },
        timeline = { FrameEvent(12, shed) },
        next = "idle",
    }),
}, {
    creature.on("summon", "summon"),
    creature.on("desummon", "desummon"),
    creature.when_free("saltshake", "saltshake"),
})
