-- A torch burns while it is held. Its light is an entity of its own, since a carried item is in limbo.
local gear = require("prefabs/makers/gear")

local function flame()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddLight()
    inst:AddTag("FX")
    inst:AddTag("playerlight")
    inst.Light:SetRadius(2)
    inst.Light:SetFalloff(0.5)
    inst.Light:SetIntensity(0.75)
    inst.Light:SetColour(180 / 255, 195 / 255, 150 / 255)
    inst.persists = false
    return inst
end

local function kindle(inst, owner)
    inst.components.burnable:Ignite()
    inst.components.fueled:StartConsuming()
    inst.fires = { owner:SpawnChild("torchfire") }
end

local function douse(inst)
    for _, fire in ipairs(inst.fires or {}) do
        fire:Remove()
    end
    inst.fires = nil
    inst.components.burnable:Extinguish()
    inst.components.fueled:StopConsuming()
end

local function burn_out(inst)
    local owner = inst.components.inventoryitem.owner
    if owner then
        owner:PushEvent("torchranout", { torch = inst })
    end
    inst:Remove()
end

local function set_alight(_, attacker, target)
    local burnable = target:IsValid() and target.components.burnable
    if burnable and math.random() < TUNING.TORCH_ATTACK_IGNITE_PERCENT * burnable.flammability then
        burnable:Ignite(nil, attacker)
    end
end

local function master(inst)
    local weapon, burnable, fueled =
        inst:AddComponent("weapon"), inst:AddComponent("burnable"), inst:AddComponent("fueled")
    weapon:SetDamage(TUNING.TORCH_DAMAGE)
    weapon:SetOnAttack(set_alight)
    burnable.canlight = false
    fueled:InitializeFuelLevel(TUNING.TORCH_FUEL)
    fueled:SetDepletedFn(burn_out)
    inst:AddComponent("lighter")
    inst:AddComponent("waterproofer"):SetEffectiveness(TUNING.WATERPROOFNESS_SMALL)
end

return gear("torch", { tags = { "wildfireprotected" }, onequip = kindle, onunequip = douse, master = master }),
    Prefab("torchfire", flame)
