-- The evergreen: it grows through four stages and starts again, and ends as a stump or as charred wood.
local item = require("prefabs/makers/item")
local planted = require("prefabs/makers/planted")
local prop = require("prefabs/makers/prop")
local work = require("prefabs/makers/work")

local FALL_TIME = 0.4
local CHARRED_FALL_TIME = 1
local GROWN_STAGES = 3

local function stage_time(_, stage)
    local time = TUNING.EVERGREEN_GROW_TIME[stage]
    return GetRandomWithVariance(time.base, time.random)
end

local function stage(name, chops, loot)
    local function enter(inst)
        inst.AnimState:PlayAnimation("idle_" .. name, true)
        inst.components.workable:SetWorkLeft(chops and TUNING[chops] or 1)
        inst.components.lootdropper:SetLoot(loot)
        inst:AddOrRemoveTag("shelter", chops ~= nil)
    end
    return { name = name, time = stage_time, fn = enter }
end

local STAGES = {
    stage("short", "EVERGREEN_CHOPS_SMALL", { "log" }),
    stage("normal", "EVERGREEN_CHOPS_NORMAL", { "log", "log", "pinecone" }),
    stage("tall", "EVERGREEN_CHOPS_TALL", { "log", "log", "log", "pinecone", "pinecone" }),
    stage("old", nil, { "pinecone" }),
}

local function stop_living(inst, remains)
    for _, name in ipairs({ "burnable", "propagator", "hauntable", "growable" }) do
        inst:RemoveComponent(name)
    end
    inst:RemoveTag("shelter")
    inst:AddTag(remains)
    inst.AnimState:PlayAnimation(remains)
end

local function dig_up_stump(inst)
    inst.components.lootdropper:SpawnLootPrefab("log")
    inst:Remove()
end

local function become_stump(inst)
    stop_living(inst, "stump")
    RemovePhysicsColliders(inst)
    MakeSmallBurnable(inst)
    MakeSmallPropagator(inst)
    MakeHauntableIgnite(inst)
    work.allow(inst, ACTIONS.DIG, 1, dig_up_stump)
end

local function chop_down_charred(inst)
    inst:RemoveComponent("workable")
    inst.persists = false
    RemovePhysicsColliders(inst)
    inst.components.lootdropper:SpawnLootPrefab("charcoal")
    inst:DoTaskInTime(CHARRED_FALL_TIME, inst.Remove)
end

local function become_charred(inst)
    stop_living(inst, "burnt")
    inst.components.lootdropper:SetLoot({})
    MakeHauntableWork(inst)
    work.allow(inst, ACTIONS.CHOP, 1, chop_down_charred)
end

local function chop_down(inst, chopper)
    local here = inst:GetPosition()
    local away = (here - chopper:GetPosition()):GetNormalized()
    inst.components.lootdropper:DropLoot(here + away)
    become_stump(inst)
    inst:AddTag("NOCLICK")
    inst:DoTaskInTime(FALL_TIME, inst.RemoveTag, "NOCLICK")
end

local function on_save(inst, data)
    data.stump, data.burnt = inst:HasTag("stump") or nil, inst:HasOneOfTags({ "burnt", "fire" }) or nil
end

local function on_load(inst, data)
    if data and data.stump then
        become_stump(inst)
    elseif data and data.burnt then
        become_charred(inst)
    end
end

---@param first_stage? integer one of the grown stages at random, by default
local function evergreen(name, first_stage)
    local function common(inst)
        inst:SetPrefabName("evergreen")
    end
    local function master(inst)
        MakeLargeBurnable(inst, TUNING.TREE_BURN_TIME)
        inst.components.burnable:SetFXLevel(5)
        inst.components.burnable:SetOnBurntFn(become_charred)
        MakeMediumPropagator(inst)
        work.allow(inst, ACTIONS.CHOP, 1, chop_down)
        MakeHauntableWork(inst)

        inst:AddComponent("growable")
        local growable = inst.components.growable
        growable.stages, growable.loopstages, growable.springgrowth = STAGES, true, true
        growable:SetStage(first_stage or math.random(GROWN_STAGES))
        growable:StartGrowing()
        inst.OnSave, inst.OnLoad = on_save, on_load
    end
    local tags = { "plant", "tree", "evergreen", "evergreens" }
    return prop(name, { bank = "evergreen_short", obstacle = 0.25, tags = tags, common = common, master = master })
end

local function on_sapling_grown(inst)
    SpawnPrefab("evergreen_short").Transform:SetPosition(inst.Transform:GetWorldPosition())
    inst:Remove()
end

local function sapling(inst)
    inst:AddComponent("timer")
    inst.components.timer:StartTimer(
        "grow",
        GetRandomWithVariance(TUNING.PINECONE_GROWTIME.base, TUNING.PINECONE_GROWTIME.random)
    )
    inst:ListenForEvent("timerdone", on_sapling_grown)
    work.allow(inst, ACTIONS.DIG, 1, work.collapse)
    inst.components.lootdropper:SetLoot({ "twigs" })
    MakeSmallBurnable(inst, TUNING.SMALL_BURNTIME)
    MakeSmallPropagator(inst)
    MakeHauntableIgnite(inst)
end

return evergreen("evergreen"),
    evergreen("evergreen_short", 1),
    evergreen("evergreen_normal", 2),
    evergreen("evergreen_tall", 3),
    prop(
        "pinecone_sapling",
        { bank = "pinecone", anim = "idle_planted", tags = { "plant", "evergreen" }, master = sapling }
    ),
    item("pinecone", {
        tags = { "cattoy", "deployedplant", "treeseed" },
        stack = TUNING.STACK_SIZE_SMALLITEM,
        fuel = TUNING.SMALL_FUEL,
        burn = TUNING.SMALL_BURNTIME,
        gold = 0,
        master = function(inst)
            planted(inst, "pinecone_sapling", DEPLOYMODE.PLANT)
        end,
    })
