-- The sea strider. It swallows a live fish whole, and after any meal wants no other for a while.
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")
local spider = require("stategraphs/common/spider")

local function bite(inst)
    local action = inst:GetBufferedAction()
    local fish = action and action:IsValid() and action.target and action.target:HasTag("oceanfish") and action.target
    if fish then
        inst:ClearBufferedAction()
        fish:Remove()
    end
    if fish or inst:PerformBufferedAction() then
        inst.components.timer:StopTimer("eat_cooldown")
        inst.components.timer:StartTimer("eat_cooldown", TUNING.SPIDER_WATER_EATCD)
    end
end

return spider("spider_water", {
    walks = true,
    also = "AmphibiousCreatureHopStates",
    states = {
        creature.attack(16),
        pose.state({
            name = "eat",
            tags = { "busy" },
            anim = "eat_pre",
            timeline = { FrameEvent(6, bite) },
            next = "eat_loop",
        }),
    },
    actions = { EAT = "eat", GOHOME = "investigate", INVESTIGATE = "investigate" },
})
