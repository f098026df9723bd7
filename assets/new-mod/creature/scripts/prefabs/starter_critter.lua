local brain = require("brains/starter_critterbrain")

-- The game's rabbit art stands in until the mod has its own in anim/.
local assets = {
    Asset("ANIM", "anim/ds_rabbit_basic.zip"),
    Asset("ANIM", "anim/rabbit_build.zip"),
}

local LOOT = { "smallmeat" }

local function AddServerSide(inst)
    inst:AddComponent("inspectable")
    inst:AddComponent("combat")
    inst:AddComponent("health"):SetMaxHealth(TUNING.STARTER_CRITTER_HEALTH)
    inst:AddComponent("lootdropper"):SetLoot(LOOT)
    inst:AddComponent("eater"):SetDiet({ FOODTYPE.VEGGIE })

    local locomotor = inst:AddComponent("locomotor")
    locomotor.walkspeed = TUNING.STARTER_CRITTER_WALK_SPEED
    locomotor.runspeed = TUNING.STARTER_CRITTER_RUN_SPEED

    inst:SetStateGraph("SGstarter_critter")
    inst:SetBrain(brain)
end

local function MakeCritter()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    inst:AddTag("animal")
    inst:AddTag("smallcreature")

    MakeCharacterPhysics(inst, 1, 0.5)
    inst.Transform:SetFourFaced()
    inst.AnimState:SetBank("rabbit")
    inst.AnimState:SetBuild("rabbit_build")

    -- Clients run only what is above this line.
    inst.entity:SetPristine()
    if TheWorld.ismastersim then
        AddServerSide(inst)
    end
    return inst
end

return Prefab("starter_critter", MakeCritter, assets, LOOT)
