-- The pig. A werepig has SGwerepig, and arrives back here through "transformNormal".
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")
local villager = require("stategraphs/common/villager")

local LEAST_NAP, MOST_NAP = 15, 19

local function sleep_it_off(inst)
    inst.components.sleeper:GoToSleep(GetRandomMinMax(LEAST_NAP, MOST_NAP))
    inst.sg:GoToState("sleeping")
end

local function mood(inst)
    local follower = inst.components.follower
    if follower and follower:GetLeader() then
        return follower:GetLoyaltyPercent() < 0.05 and "hungry" or "idle_happy"
    end
    return inst.components.combat.target and "idle_angry" or "idle_creepy"
end

return villager("pig", {
    also = "IpecacPoopState",
    states = {
        creature.gesture("funnyidle", mood, { "idle" }),
        pose.state({
            name = "transformNormal",
            tags = { "transform", "busy", "sleeping", "noelectrocute" },
            anim = "transform_were_pig",
            next = sleep_it_off,
        }),
        creature.gesture("win_yotb", "win"),
        creature.action("eat", "eat", 10),
        creature.action("chop", "atk", 13, { "chopping" }),
        creature.action("dropitem", "pig_pickup", 10),
    },
    events = {
        CommonHandlers.OnAttacked(nil, TUNING.PIG_MAX_STUN_LOCKS),
        CommonHandlers.OnIpecacPoop(),
        creature.on("transformnormal", "transformNormal"),
        creature.when_free("win_yotb", "win_yotb"),
    },
    actions = { CHOP = "chop", DROP = "dropitem", MARK = "dropitem", TAKEITEM = "pickup", UNPIN = "pickup" },
})
