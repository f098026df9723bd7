-- The Fuelweaver's helpers: woven shadows that crawl to it to be eaten, and the unseen hands that shield it.
local boss = require("prefabs/makers/boss")
local brain = require("brains/stalker_minionbrain")
local creature = require("prefabs/makers/creature")
local prop = require("prefabs/makers/prop")
local upkeep = require("components/shared/upkeep")
local wreck = require("prefabs/makers/wreck")

local FEAST_RANGE, FEAST_REPRIEVE = 3, 2

-- Each moves for only part of its stride.
local KINDS = {
    {
        speed = 3,
        fields = { emergeimmunetime = 38 * FRAMES, emergeshadowtime = 81 * FRAMES, movestoptime = 6 * FRAMES },
    },
    {
        speed = 1.5,
        fields = { emergeimmunetime = 40 * FRAMES, emergeshadowtime = 49 * FRAMES, movestarttime = 16 * FRAMES },
    },
}

local function stalker_of(inst)
    return inst.components.entitytracker:GetEntity("stalker")
end

local function ignore_debris(_, _, _, _, _, afflicter)
    return afflicter ~= nil and afflicter:HasTag("quakedebris")
end

local function frail(inst)
    boss.give_health(inst, 1)
    local has = creature.add(inst, "combat entitytracker sanityaura")
    has.health.redirect = ignore_debris
    has.combat:SetKeepTargetFunction(boss.never)
    return has
end

local function serve(inst, stalker)
    local former = stalker_of(inst)
    if former then
        inst:RemoveEventCallback("death", inst._onstalkerdeath, former)
        inst.components.entitytracker:ForgetEntity("stalker")
    end
    if stalker then
        inst.components.entitytracker:TrackEntity("stalker", stalker)
        inst:ListenForEvent("death", inst._onstalkerdeath, stalker)
    end
end

local function report_death(inst)
    local stalker = stalker_of(inst)
    if stalker then
        stalker:PushEvent("miniondeath", { minion = inst })
    end
end

local function vanish(inst)
    report_death(inst)
    inst:Remove()
end

local function on_timer(inst, data)
    if data.name ~= "selfdestruct" then
        return
    end
    local stalker = stalker_of(inst)
    if inst:IsAsleep() then
        vanish(inst)
    elseif stalker and stalker.sg:HasStateTag("feasting") and inst:IsNear(stalker, FEAST_RANGE) then
        inst.components.timer:StartTimer("selfdestruct", FEAST_REPRIEVE)
    else
        inst.components.health:Kill()
    end
end

local function on_spawned_by(inst, stalker)
    serve(inst, stalker)
    inst:ForceFacePoint(stalker.Transform:GetWorldPosition())
    inst.sg:GoToState("emerge")
end

local function rejoin(inst)
    serve(inst, stalker_of(inst))
end

local function minion(name, kind)
    local function common(inst)
        MakeCharacterPhysics(inst, 50, 0.3)
        inst:SetPrefabNameOverride("stalker_minion")
    end
    local function master(inst)
        local chosen = kind or KINDS[math.random(#KINDS)]
        shallowcopy(chosen.fields, inst)
        frail(inst).sanityaura.aura = -TUNING.SANITYAURA_MED
        local has = creature.add(inst, "locomotor timer")
        has.locomotor.walkspeed = chosen.speed
        local lifespan = TUNING.STALKER_MINIONS_LIFESPAN + math.random() * TUNING.STALKER_MINIONS_LIFESPAN_VARIANCE
        has.timer:StartTimer("selfdestruct", lifespan)
        inst.OnSpawnedBy, inst.OnLoadPostPass = on_spawned_by, rejoin
        function inst._onstalkerdeath()
            inst.stalkerdead = true
            serve(inst, nil)
        end
        MakeHauntablePanic(inst)
        wreck.trample(inst)
        boss.when_abandoned(inst, vanish)
        inst:ListenForEvent("timerdone", on_timer)
        inst:ListenForEvent("death", report_death)
        inst:SetStateGraph("SGstalker_minion")
        inst:SetBrain(brain)
    end
    local tags = { "monster", "hostile", "stalkerminion", "fossil" }
    return prop(name, { bank = "stalker_minion", tags = tags, common = common, master = master })
end

local function unnerve(_, observer)
    return observer.components.sanity:IsInsane() and -TUNING.SANITYAURA_MED or 0
end

local function materialise(inst)
    if upkeep.is_dead(inst) then
        inst:Remove()
    elseif inst:HasTag("notarget") then
        inst:RemoveTag("notarget")
        inst.components.health:SetInvincible(false)
        inst.AnimState:PlayAnimation("idle", true)
    end
end

local function dissolve(inst)
    inst.killed, inst.persists = true, false
    inst:AddTag("NOCLICK")
    inst.AnimState:PlayAnimation("disappear")
    if inst:IsAsleep() then
        inst:Remove()
    end
end

local function enlist(inst)
    local stalker = stalker_of(inst)
    if stalker and stalker.components.commander then
        stalker.components.commander:AddSoldier(inst)
    end
end

local function channeler(inst)
    local has = frail(inst)
    creature.add(inst, "savedrotation")
    has.sanityaura.aurafn = unnerve
    has.health:SetInvincible(true)
    inst.OnLoad, inst.OnLoadPostPass = materialise, enlist
    inst:ListenForEvent("animover", materialise)
    inst:ListenForEvent("death", dissolve)
    inst:ListenForEvent("gotcommander", function(_, data)
        has.entitytracker:ForgetEntity("stalker")
        has.entitytracker:TrackEntity("stalker", data.commander)
    end)
    inst:ListenForEvent("lostcommander", function()
        has.entitytracker:ForgetEntity("stalker")
    end)
end

-- stylua: ignore
local CHANNELER_TAGS = {
    "shadowcreature", "monster", "hostile", "shadow", "notraptrigger", "shadow_aligned", "notarget", "NOBLOCK",
}

return minion("stalker_minion"),
    minion("stalker_minion1", KINDS[1]),
    minion("stalker_minion2", KINDS[2]),
    prop("shadowchanneler", {
        bank = "shadow_channeler",
        anim = "appear",
        tags = CHANNELER_TAGS,
        obstacle = 0.2,
        inspectable = false,
        common = RemovePhysicsColliders,
        master = channeler,
    })
