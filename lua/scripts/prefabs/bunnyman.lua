-- The bunnyman: a carrot buys its loyalty, and it sets on monsters and on players who carry meat.
local creature = require("prefabs/makers/creature")
local villager = require("prefabs/makers/villager")

local SHARE_TARGET_DIST, MAX_TARGET_SHARES = 30, 5
local RETARGET_PERIOD = 3
local FIGHTER_TAGS, SUSPECT_TAGS = { "_combat", "_health" }, { "monster", "player", "pirate" }
local LOOT_WEIGHTS = { { "carrot", 3 }, { "meat", 3 }, { "manrabbit_tail", 2 } }

local function is_carrot(food)
    return food.prefab == "carrot" or food.prefab == "carrot_cooked"
end

local function wants(inst, food)
    return not (is_carrot(food) and villager.is_devoted(inst))
end

local function on_fed(inst, giver, food)
    if is_carrot(food) then
        villager.befriend(inst, giver, TUNING.RABBIT_CARROT_LOYALTY)
    end
end

local function is_meat(item)
    return item.components.edible ~= nil and item.components.edible.foodtype == FOODTYPE.MEAT
end

local function carries_meat(other)
    local inventory = other and other.components.inventory
    return inventory ~= nil and inventory:FindItem(is_meat) ~= nil
end

local function offends(other, inst)
    return inst.components.combat:CanTarget(other)
        and (
            other:HasAnyTag("monster", "pirate")
            or inst:IsNear(other, TUNING.BUNNYMAN_SEE_MEAT_DIST) and carries_meat(other)
        )
end

local function find_offender(inst)
    return not inst:IsInLimbo() and FindEntity(inst, TUNING.PIG_TARGET_DIST, offends, FIGHTER_TAGS, nil, SUSPECT_TAGS)
        or nil
end

local function keeps_target(inst, target)
    return not (target.sg and target.sg:HasStateTag("hiding")) and inst.components.combat:CanTarget(target)
end

local function battle_cry(_, target)
    local lines = carries_meat(target) and "RABBIT_MEAT_BATTLECRY" or "RABBIT_BATTLECRY"
    return lines, math.random(#STRINGS[lines])
end

local function parting_shot()
    return STRINGS.RABBIT_GIVEUP[math.random(#STRINGS.RABBIT_GIVEUP)]
end

local function set_up_loot(lootdropper)
    lootdropper:ClearRandomLoot()
    for _, entry in ipairs(LOOT_WEIGHTS) do
        lootdropper:AddRandomLoot(unpack(entry))
    end
    lootdropper.numrandomloot = 1
end

local function is_kin(other, inst)
    return other.prefab == inst.prefab
end

local function master(inst)
    local parts = inst.components
    villager.furnish(inst, { names = STRINGS.BUNNYMANNAMES, wants = wants, onfed = on_fed })
    parts.eater:SetDiet({ FOODTYPE.VEGGIE }, { FOODTYPE.VEGGIE })
    parts.eater:SetCanEatRaw()
    parts.health:StartRegen(TUNING.BUNNYMAN_HEALTH_REGEN_AMOUNT, TUNING.BUNNYMAN_HEALTH_REGEN_PERIOD)
    parts.sleeper:SetNocturnal(true)
    parts.lootdropper:SetLootSetupFn(set_up_loot)
    parts.acidinfusible:SetMultipliers(TUNING.ACID_INFUSION_MULT.WEAKER)

    local combat = parts.combat
    combat.panic_thresh = TUNING.BUNNYMAN_PANIC_THRESH
    combat.GetBattleCryString, combat.GetGiveUpString = battle_cry, parting_shot
    combat:SetRetargetFunction(RETARGET_PERIOD, find_offender)
    combat:SetKeepTargetFunction(keeps_target)
    inst:ListenForEvent("attacked", creature.rally(SHARE_TARGET_DIST, MAX_TARGET_SHARES, is_kin))
    inst:ListenForEvent("newcombattarget", function(_, data)
        if data.target then
            combat:ShareTarget(data.target, SHARE_TARGET_DIST, is_kin, MAX_TARGET_SHARES)
        end
    end)
end

return creature.prefab("bunnyman", {
    bank = "manrabbit",
    build = "manrabbit_build",
    anim = "idle_loop",
    tags = { "cavedweller", "character", "pig", "manrabbit", "regular_bunnyman", "scarytoprey" },
    tuning = "BUNNYMAN",
    torso = "manrabbit_torso",
    components = villager.COMPONENTS .. " acidinfusible timer",
    stategraph = "SGbunnyman",
    brain = "bunnymanbrain",
    common = villager.give_voice,
    master = master,
})
