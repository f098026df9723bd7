local creature = require("stategraphs/common/creature")
local fledgling = require("stategraphs/common/fledgling")
local pose = require("stategraphs/common/pose")

local function imprint(inst)
    inst.userfunctions.FollowLeader(inst)
    inst.sg:GoToState("idle")
end

return creature.graph("smallbird", {
    walks = true,
    states = JoinArrays(fledgling("SpawnTeen"), {
        creature.attack(12, { tags = { "attack" } }),
        pose.state({ name = "hatch", anim = "hatch", tags = { "busy" }, next = imprint }),
    }),
    events = { CommonHandlers.OnStep() },
    actions = { EAT = "eat" },
})
