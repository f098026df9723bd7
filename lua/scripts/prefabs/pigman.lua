-- The pig: meat buys its loyalty, vegetables come out as manure, and a full moon or four monstrous meals turn it.
local creature = require("prefabs/makers/creature")
local forms = require("prefabs/pig/forms")
local villager = require("prefabs/makers/villager")

local SHARE_TARGET_DIST, MAX_TARGET_SHARES = 30, 5
local MONSTROUS_MEALS = 4
local BUILDS = { "pig_build", "pigspotted_build" }

local function is_treat(food)
    local kind = food.components.edible.foodtype
    return kind == FOODTYPE.MEAT or kind == FOODTYPE.HORRIBLE
end

local function is_greens(food)
    local kind = food.components.edible.foodtype
    return kind == FOODTYPE.VEGGIE or kind == FOODTYPE.RAW
end

local function wants(inst, food)
    if is_greens(food) then
        local since = inst.components.eater:TimeSinceLastEating() or math.huge
        return since >= TUNING.PIG_MIN_POOP_PERIOD and not inst.components.inventory:Has(food.prefab, 1)
    end
    return not (is_treat(food) and villager.is_devoted(inst))
end

local function on_fed(inst, giver, food)
    if is_treat(food) then
        villager.befriend(inst, giver, food.components.edible:GetHunger() * TUNING.PIG_LOYALTY_PER_HUNGER)
    end
end

local function digest(inst, food)
    local edible, werebeast = food.components.edible, inst.components.werebeast
    if edible.foodtype == FOODTYPE.VEGGIE then
        SpawnPrefab("poop").Transform:SetPosition(inst.Transform:GetWorldPosition())
    elseif edible.foodtype == FOODTYPE.MEAT and edible:GetHealth(inst) < 0 and not werebeast:IsInWereState() then
        werebeast:TriggerDelta(1)
    end
end

local function is_same_form(other, inst)
    return other:HasTag("pig") and other:HasTag("werepig") == inst:HasTag("werepig")
end

local rally = creature.rally(SHARE_TARGET_DIST, MAX_TARGET_SHARES, is_same_form)

local function on_attacked(inst, data)
    local attacker = data.attacker
    inst:ClearBufferedAction()
    if attacker and attacker:HasTag("pig") and not inst:HasTag("werepig") then
        inst.components.combat:SetTarget(attacker)
    else
        rally(inst, data)
    end
end

local function hunt_as_a_pack(inst, data)
    if data.target and inst:HasTag("werepig") then
        inst.components.combat:ShareTarget(data.target, SHARE_TARGET_DIST, is_same_form, MAX_TARGET_SHARES)
    end
end

local function note_tree(inst, data)
    local action = inst:GetBufferedAction()
    if data and data.tree and not (action and action.action == ACTIONS.CHOP) then
        inst.tree_target = data.tree
    end
end

local function pocket_token(inst)
    local inventory, token = inst.components.inventory, inst._pig_token_prefab
    local chance = IsSpecialEventActive(SPECIAL_EVENTS.YOTP) and TUNING.PIG_TOKEN_CHANCE_YOTP or TUNING.PIG_TOKEN_CHANCE
    if math.random() < chance and not inventory:Has(token, 1) then
        inventory:GiveItem(SpawnPrefab(token))
    end
end

local function on_save(inst, data)
    data.build = inst.build
end

local function on_load(inst, data)
    inst._pigtokeninitialtask:Cancel()
    inst.build = data and data.build or inst.build
    if not inst.components.werebeast:IsInWereState() then
        inst.AnimState:SetBuild(inst.build)
    elseif data.health then
        -- Turning healed it, after its wounds had been loaded.
        inst.components.health:OnLoad(data.health)
    end
end

local function master(inst)
    local parts = inst.components
    villager.furnish(inst, { names = STRINGS.PIGNAMES, wants = wants, onfed = on_fed })
    local comfort = parts.sanityaura.aurafn
    function parts.sanityaura.aurafn(_, observer)
        return inst:HasTag("werepig") and -TUNING.SANITYAURA_LARGE or comfort(inst, observer)
    end
    parts.eater:SetDiet({ FOODGROUP.OMNI }, { FOODGROUP.OMNI })
    parts.eater:SetCanEatHorrible()
    parts.eater:SetCanEatRaw()
    parts.eater:SetStrongStomach(true)
    parts.eater:SetOnEatFn(digest)
    parts.werebeast:SetOnNormalFn(forms.pig)
    parts.werebeast:SetOnWereFn(forms.werepig)
    parts.werebeast:SetTriggerLimit(MONSTROUS_MEALS)

    inst:ListenForEvent("attacked", on_attacked)
    inst:ListenForEvent("newcombattarget", hunt_as_a_pack)
    inst:ListenForEvent("suggest_tree_target", note_tree)
    inst:ListenForEvent("onvacatehome", pocket_token)
    inst.build, inst._pig_token_prefab = BUILDS[math.random(#BUILDS)], "pig_token"
    inst._pigtokeninitialtask = inst:DoTaskInTime(0, pocket_token)
    inst.OnSave, inst.OnLoad = on_save, on_load
    forms.pig(inst)
end

return creature.prefab("pigman", {
    bank = "pigman",
    build = "pig_build",
    anim = "idle_loop",
    tags = { "character", "pig", "scarytoprey" },
    tuning = "PIG",
    torso = "pig_torso",
    components = villager.COMPONENTS .. " werebeast",
    common = villager.give_voice,
    master = master,
})
