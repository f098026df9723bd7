-- The sea strider. A live fish is no food until it is caught, so eating one first swaps it for its landed form.
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")
local spider = require("stategraphs/common/spider")

local function catch(inst, action)
    local fish = action.target
    local landed = SpawnPrefab(fish.prefab .. "_inv")
    landed.Transform:SetPosition(inst.Transform:GetWorldPosition())
    action.target, action.validfn = landed, nil
    fish:Remove()
end

local function bite(inst)
    local action = inst:GetBufferedAction()
    local meal = action and action.target
    if meal and meal:IsValid() and meal:HasTag("oceanfish") and not meal.components.edible then
        catch(inst, action)
    end
    if inst:PerformBufferedAction() then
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
    events = {},
    actions = { EAT = "eat", GOHOME = "investigate", INVESTIGATE = "investigate" },
})
