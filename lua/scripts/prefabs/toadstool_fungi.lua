-- What a toadstool grows and throws: sporecaps, boomshrooms, and spore bombs that leave a rotting cloud.
local creature = require("prefabs/makers/creature")
local prop = require("prefabs/makers/prop")
local upkeep = require("components/shared/upkeep")

local FUSE_TIME, SPROUT_BURN_TIME = 3.25, 45
local BLASTED_TAGS, UNBLASTED_TAGS = { "_health", "_combat" }, { "INLIMBO", "toadstool" }
local PERISHABLE_TAGS, UNSPOILED_TAGS = { "fresh", "stale", "spoiled" }, { "small_livestock" }

local function replace(inst, prefab)
    local successor = SpawnPrefab(prefab)
    successor.Transform:SetPosition(Vector3(inst:GetPosition().x, 0, inst:GetPosition().z):Get())
    return successor
end

local function owner_of(inst)
    return inst.components.entitytracker:GetEntity("toadstool")
end

local function link(inst, toadstool)
    inst._link = toadstool
    inst.components.entitytracker:ForgetEntity("toadstool")
    inst.components.entitytracker:TrackEntity("toadstool", toadstool)
    for _, event in ipairs({ "death", "onremove" }) do
        inst:ListenForEvent(event, function()
            inst._link, inst.persists = nil, false
            inst:DoTaskInTime(1, inst.Remove)
        end, toadstool)
    end
    toadstool:PushEvent("linkmushroomsprout", inst)
end

local function unlink(inst)
    if inst._link then
        inst._link:PushEvent("unlinkmushroomsprout", inst)
    end
end

local function relink(inst)
    if owner_of(inst) then
        link(inst, owner_of(inst))
    end
end

local function burn_down(inst)
    replace(inst, "sporecloud")
    inst:Remove()
end

local function sprout(suffix)
    local function master(inst)
        local workable = creature.add(inst, "entitytracker workable").workable
        workable:SetWorkAction(ACTIONS.CHOP)
        workable:SetWorkLeft(TUNING["TOADSTOOL" .. suffix:upper() .. "_MUSHROOMSPROUT_CHOPS"])
        workable:SetOnFinishCallback(inst.Remove)
        MakeMediumBurnable(inst, SPROUT_BURN_TIME)
        MakeSmallPropagator(inst)
        inst.components.burnable:SetOnBurntFn(burn_down)
        MakeHauntable(inst, TUNING.HAUNT_COOLDOWN_MEDIUM)
        inst.OnLoadPostPass, inst.OnRemoveEntity = relink, unlink
        inst:ListenForEvent("linktoadstool", link)
    end
    local tags = { "tree", "mushroomsprout", "cavedweller" }
    return prop("mushroomsprout" .. suffix, { bank = "mushroomsprout", tags = tags, obstacle = 0.25, master = master })
end

local function explode(inst, base_damage)
    local toadstool = owner_of(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, victim in
        ipairs(TheSim:FindEntities(x, y, z, TUNING.TOADSTOOL_MUSHROOMBOMB_RADIUS, BLASTED_TAGS, UNBLASTED_TAGS))
    do
        if victim:IsValid() and not upkeep.is_dead(victim) then
            local damage = toadstool and toadstool.components.combat:CalcDamage(victim) or base_damage
            victim.components.combat:GetAttacked(toadstool or inst, damage)
        end
    end
    inst:Remove()
end

local function bomb(suffix)
    local function master(inst)
        inst:AddComponent("entitytracker")
        inst:DoTaskInTime(FUSE_TIME, explode, TUNING["TOADSTOOL" .. suffix:upper() .. "_DAMAGE_LVL"][0])
    end
    return prop("mushroombomb" .. suffix, { bank = "mushroombomb", tags = { "explosive" }, master = master })
end

local function shell(suffix)
    local function land(inst)
        local planted = replace(inst, "mushroombomb" .. suffix)
        if owner_of(inst) then
            planted.components.entitytracker:TrackEntity("toadstool", owner_of(inst))
        end
        inst:Remove()
    end
    local function master(inst)
        inst.persists = false
        local projectile = creature.add(inst, "entitytracker locomotor complexprojectile").complexprojectile
        projectile:SetGravity(-25)
        projectile:SetLaunchOffset(Vector3(0, 2.5, 0))
        projectile:SetOnHit(land)
    end
    return prop("mushroombomb" .. suffix .. "_projectile", {
        bank = "mushroombomb",
        tags = { "NOCLICK", "projectile" },
        inspectable = false,
        common = MakeProjectilePhysics,
        master = master,
    })
end

local function sporebomb(inst)
    local has = creature.add(inst, "debuff timer")
    has.debuff:SetAttachedFn(function(_, carrier)
        inst.entity:SetParent(carrier.entity)
    end)
    has.debuff:SetDetachedFn(inst.Remove)
    has.timer:StartTimer("explode", TUNING.TOADSTOOL_SPOREBOMB_TIMER)
    inst:ListenForEvent("timerdone", burn_down)
end

local function spoil(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, food in
        ipairs(TheSim:FindEntities(x, y, z, inst.components.aura.radius, nil, UNSPOILED_TAGS, PERISHABLE_TAGS))
    do
        if food:IsValid() and food.components.perishable then
            food.components.perishable:ReducePercent(TUNING.TOADSTOOL_SPORECLOUD_ROT)
        end
    end
end

local function sporecloud(inst)
    local has = creature.add(inst, "combat aura timer")
    has.combat:SetDefaultDamage(TUNING.TOADSTOOL_SPORECLOUD_DAMAGE)
    has.aura.radius, has.aura.tickperiod = TUNING.TOADSTOOL_SPORECLOUD_RADIUS, TUNING.TOADSTOOL_SPORECLOUD_TICK
    ConcatArrays(has.aura.auraexcludetags, { "toadstool", "ghost", "shadow", "shadowminion" })
    has.aura:Enable(true)
    has.timer:StartTimer("disperse", TUNING.TOADSTOOL_SPORECLOUD_LIFETIME)
    inst:DoPeriodicTask(TUNING.TOADSTOOL_SPORECLOUD_TICK, spoil)
    inst:ListenForEvent("timerdone", inst.Remove)
end

return sprout(""),
    sprout("_dark"),
    bomb(""),
    bomb("_dark"),
    shell(""),
    shell("_dark"),
    prop("sporebomb", { tags = { "FX", "NOCLICK" }, inspectable = false, master = sporebomb }),
    prop(
        "sporecloud",
        { tags = { "FX", "NOCLICK", "notarget", "sporecloud" }, inspectable = false, master = sporecloud }
    )
