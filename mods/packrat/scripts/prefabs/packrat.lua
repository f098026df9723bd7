local brain = require("brains/packratbrain")

-- The packrat borrows the game's carrat art, so the mod ships none of its own.
local assets = {
    Asset("ANIM", "anim/carrat_basic.zip"),
    Asset("ANIM", "anim/carrat_build.zip"),
}

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()

    MakeCharacterPhysics(inst, 1, 0.5)
    inst.Transform:SetSixFaced()
    inst.AnimState:SetBank("carrat")
    inst.AnimState:SetBuild("carrat_build")
    inst:AddTag("animal")
    inst:AddTag("prey")
    inst:AddTag("smallcreature")

    inst.entity:SetPristine()
    if not TheWorld.ismastersim then
        return inst
    end

    inst:AddComponent("inspectable")
    inst:AddComponent("inventory")
    inst:AddComponent("combat")

    inst:AddComponent("health")
    inst.components.health:SetMaxHealth(TUNING.PACKRAT_HEALTH)

    inst:AddComponent("lootdropper")
    inst.components.lootdropper:SetLoot({ "smallmeat" })

    inst:AddComponent("locomotor")
    inst.components.locomotor.walkspeed = TUNING.PACKRAT_WALK_SPEED
    inst.components.locomotor.runspeed = TUNING.PACKRAT_RUN_SPEED

    inst:AddComponent("hoarder")
    inst.components.hoarder.capacity = TUNING.PACKRAT_CAPACITY

    inst:SetStateGraph("SGpackrat")
    inst:SetBrain(brain)

    return inst
end

return Prefab("packrat", fn, assets, { "smallmeat" })
