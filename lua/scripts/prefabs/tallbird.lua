-- The grown tallbird, and its egg, which cracks by a fire and hatches if it is kept warm at night and cool by day.
local creature = require("prefabs/makers/creature")
local item = require("prefabs/makers/item")

local PREY_TAGS, SPARED_TAGS = { "character", "animal", "monster" }, { "tallbird", "smallbird", "INLIMBO" }
local AUDIENCE_RANGE = 4
local EGG_TAGS = { "tallbirdegg", "cattoy" }

local function is_prey(other, inst)
    return inst.components.combat:CanTarget(other)
end

local function retarget(inst)
    return FindEntity(inst, TUNING.TALLBIRD_TARGET_DIST, is_prey, nil, SPARED_TAGS, PREY_TAGS)
end

local function fight_back(inst, data)
    inst.components.combat:SetTarget(data.attacker)
end

local function tallbird(inst)
    inst.components.locomotor.walkspeed = 7
    inst.components.combat:SetRetargetFunction(3, retarget)
    inst.components.lootdropper:SetLoot({ "meat", "meat" })
    inst.components.sleeper:SetResistance(3)
    inst:ListenForEvent("attacked", fight_back)
end

local OUTCOMES = {}

function OUTCOMES.crack(inst)
    ReplacePrefab(inst, "tallbirdegg_cracked")
end

-- The chick waits in its shell for someone to follow.
function OUTCOMES.hatch(inst)
    if FindClosestPlayerToInst(inst, AUDIENCE_RANGE, true) and not inst.components.inventoryitem:IsHeld() then
        ReplacePrefab(inst, "smallbird").sg:GoToState("hatch")
    else
        inst:DoTaskInTime(1, OUTCOMES.hatch)
    end
end

function OUTCOMES.dead(inst)
    ReplacePrefab(inst, inst.components.hatchable.toohot and "tallbirdegg_cooked" or "spoiled_food")
end

local function on_state(inst, state)
    if OUTCOMES[state] then
        OUTCOMES[state](inst)
    end
end

local function incubate(inst)
    if not inst.components.inventoryitem:IsHeld() then
        inst.components.hatchable:StartUpdating()
    end
end

local function resume(inst)
    incubate(inst)
    on_state(inst, inst.components.hatchable.state == "hatch" and "hatch")
end

local function suspend(inst)
    inst.components.hatchable:StopUpdating()
end

local function egg(name, state)
    local function master(inst)
        local hatchable = inst:AddComponent("hatchable")
        hatchable.state = state
        hatchable:SetOnState(on_state)
        hatchable:SetCrackTime(TUNING.SMALLBIRD_HATCH_CRACK_TIME)
        hatchable:SetHatchTime(TUNING.SMALLBIRD_HATCH_TIME)
        hatchable:SetHatchFailTime(TUNING.SMALLBIRD_HATCH_FAIL_TIME)
        inst.components.inventoryitem:SetOnDroppedFn(incubate)
        inst.components.inventoryitem:SetOnPutInInventoryFn(suspend)
        inst.OnLoadPostPass = resume
        -- A whole egg lies dormant until someone has put it down.
        if state ~= "unhatched" then
            incubate(inst)
        end
    end
    return item(name, {
        bank = "egg",
        build = "tallbird_egg",
        anim = "egg",
        tags = EGG_TAGS,
        stack = false,
        food = { type = FOODTYPE.MEAT, health = 3, hunger = 25 },
        cooked = "tallbirdegg_cooked",
        master = master,
    })
end

return creature.prefab("tallbird", {
    build = "ds_tallbird_basic",
    mass = 10,
    tags = { "tallbird", "animal", "largecreature" },
    tuning = "TALLBIRD",
    torso = "head",
    components = "eater knownlocations leader",
    master = tallbird,
    stategraph = "SGtallbird",
    brain = "tallbirdbrain",
}),
    egg("tallbirdegg", "unhatched"),
    egg("tallbirdegg_cracked", "comfy"),
    item("tallbirdegg_cooked", {
        bank = "egg",
        build = "tallbird_egg",
        anim = "cooked",
        tags = EGG_TAGS,
        food = { type = FOODTYPE.MEAT, hunger = 37.5 },
        perish = 6 * TUNING.TOTAL_DAY_TIME,
    })
