-- The gobbler, and the shrine that draws it during the Year of the Gobbler.
local building = require("prefabs/makers/building")
local creature = require("prefabs/makers/creature")
local prop = require("prefabs/makers/prop")

local OFFERING_LEVEL = 3

local function on_save(inst, data)
    local bush = inst.components.homeseeker and inst.components.homeseeker:GetHome()
    data.home = bush and bush.GUID
    return { data.home }
end

local function on_load_post_pass(inst, newents, data)
    local bush = data and data.home and newents[data.home]
    if bush then
        inst.components.homeseeker:SetHome(bush.entity)
    end
end

local function lose_faith(inst)
    inst.seekshrine = nil
end

local function wakes_at_once()
    return true
end

local function gobbler(inst)
    local parts = inst.components
    parts.eater:SetDiet({ FOODTYPE.VEGGIE }, { FOODTYPE.VEGGIE })
    parts.eater:SetCanEatRaw()
    parts.lootdropper:SetLoot({ "drumstick", "drumstick" })
    parts.sleeper:SetWakeTest(wakes_at_once)
    if IsSpecialEventActive(SPECIAL_EVENTS.YOTG) then
        inst.seekshrine = true
        inst:ListenForEvent("attacked", lose_faith)
    end
    inst.OnSave, inst.OnLoadPostPass = on_save, on_load_post_pass
end

local function shrine(inst)
    building(inst)
    inst.components.lootdropper:SetLoot({ "dug_berrybush" })
    creature.add(inst, "prototyper").prototyper.trees = require("techtree").Create({ PERDOFFERING = OFFERING_LEVEL })
end

return creature.prefab("perd", {
    anim = "idle_loop",
    tags = { "character", "berrythief" },
    tuning = "PERD",
    torso = "pig_torso",
    components = "eater homeseeker inventory",
    stategraph = "SGperd",
    brain = "perdbrain",
    master = gobbler,
}),
    prop("perdshrine", { tags = { "structure", "perdshrine" }, obstacle = 0.4, master = shrine })
