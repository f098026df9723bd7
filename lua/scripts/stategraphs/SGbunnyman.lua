-- The bunnyman.
local creature = require("stategraphs/common/creature")
local villager = require("stategraphs/common/villager")

return villager("bunnyman", {
    states = { creature.gesture("funnyidle", "idle_happy"), creature.action("eat", "eat", 20) },
    events = { CommonHandlers.OnAttacked(nil, TUNING.BUNNYMAN_MAX_STUN_LOCKS) },
})
