-- The spider den. It grows through three sizes, lets its spiders out at dusk, and answers a blow or a step on its web.
local creature = require("prefabs/makers/creature")
local gaps = require("util/gaps")
local item = require("prefabs/makers/item")
local nest = require("prefabs/spiders/nest")
local prop = require("prefabs/makers/prop")

local LARGEST = 3
local DEFENDERS_PER_STAGE, SILK_PER_STAGE = 2, 2
local GRACE_TIME = 1.5

local function size_of(inst)
    return math.min(inst.components.growable.stage, LARGEST)
end

local function take_size(inst, size)
    local parts, loot = inst.components, {}
    parts.health:SetMaxHealth(TUNING.SPIDERDEN_HEALTH[size])
    nest.fill(inst, TUNING.SPIDERDEN_SPIDERS[size])
    parts.childspawner:SetMaxEmergencyChildren(TUNING.SPIDERDEN_EMERGENCY_WARRIORS[size])
    parts.childspawner:SetEmergencyRadius(TUNING.SPIDERDEN_EMERGENCY_RADIUS[size])
    parts.freezable:SetResistance(size + 1)
    for place = 1, size * SILK_PER_STAGE do
        loot[place] = "silk"
    end
    loot[#loot + 1] = size == LARGEST and "spidereggsack" or nil
    parts.lootdropper:SetLoot(loot)
    inst.GroundCreepEntity:SetRadius(TUNING.SPIDERDEN_CREEP_RADIUS[size])
    inst.data.stage = size
end

local function time_to_grow(_, stage)
    return TUNING.SPIDERDEN_GROW_TIME[stage] * (1 + math.random())
end

local function stay_large(inst)
    gaps.report("the queen that a full-grown spider den becomes")
    inst.components.growable:SetStage(LARGEST)
end

local STAGES = {
    { name = "small", time = time_to_grow, fn = take_size },
    { name = "med", time = time_to_grow, fn = take_size },
    { name = "large", time = time_to_grow, fn = take_size },
    { name = "queen", fn = stay_large },
}

local function is_warrior(spider)
    return spider:HasTag("spider_warrior")
end

local function defend(inst, attacker)
    local brood, size = inst.components.childspawner, size_of(inst)
    local warriors = SpringCombatMod(TUNING.SPIDERDEN_WARRIORS[size]) - brood:CountChildrenOutside(is_warrior)
    for place = 1, SpringCombatMod(size * DEFENDERS_PER_STAGE) do
        local spider = brood:SpawnChild(attacker, place <= warriors and "spider_warrior" or nil)
        if spider and attacker then
            spider.components.combat:BlankOutAttacks(GRACE_TIME + 2 * math.random())
        end
    end
    if attacker then
        brood:TrySpawnEmergencyChild(attacker)
    end
end

local function on_web_touched(inst, data)
    if not inst.components.freezable:IsFrozen() then
        nest.investigate(inst, data and data.target, SpringCombatMod(size_of(inst)))
    end
end

local function on_spawned(_, spider)
    spider.sg:GoToState("taunt")
end

local function on_ignite(inst)
    defend(inst)
    DefaultBurnFn(inst)
end

local function on_death(inst)
    RemovePhysicsColliders(inst)
    inst.components.growable:StopGrowing()
    inst:DropDeathLoot()
end

local function common(inst)
    inst.entity:AddGroundCreepEntity()
    inst:SetPrefabName("spiderden")
end

local function den(name, stage)
    local function master(inst)
        -- The growable comes first: loading its stage resets the health and the brood, which then load over that.
        local parts = creature.add(inst, "growable health combat lootdropper")
        local brood = nest.furnish(inst, "spider", "SPIDERDEN", TUNING.SPIDERDEN_ENABLED)
        brood.emergencychildname, brood.allowboats = "spider_warrior", true
        brood:SetSpawnedFn(on_spawned)
        parts.combat:SetOnHit(defend)
        MakeMediumBurnable(inst)
        MakeMediumPropagator(inst)
        MakeMediumFreezableCharacter(inst)
        MakeHauntable(inst)
        parts.burnable:SetOnIgniteFn(on_ignite)

        inst.data = {}
        parts.growable.stages, parts.growable.springgrowth = STAGES, true
        parts.growable:SetStage(stage)
        parts.growable:StartGrowing()
        inst:ListenForEvent("creepactivate", on_web_touched)
        inst:ListenForEvent("death", on_death)
        inst:ListenForEvent("freeze", nest.keep_hours)
        inst:ListenForEvent("unfreeze", nest.keep_hours)
        inst:WatchWorldState("iscaveday", nest.keep_hours)
        inst:DoTaskInTime(0, nest.keep_hours)
    end
    return prop(name, {
        bank = "spider_cocoon",
        anim = "cocoon_small",
        tags = { "cavedweller", "structure", "lifedrainable", "beaverchewable", "hostile", "spiderden", "hive" },
        obstacle = 0.5,
        common = common,
        master = master,
    })
end

local function plant(inst, point)
    SpawnPrefab("spiderden").Transform:SetPosition(point:Get())
    inst.components.stackable:Get():Remove()
end

return den("spiderden", 1),
    den("spiderden_2", 2),
    den("spiderden_3", 3),
    item("spidereggsack", {
        bank = "spider_egg_sac",
        tags = { "cattoy" },
        stack = TUNING.STACK_SIZE_LARGEITEM,
        fuel = TUNING.LARGE_FUEL,
        burn = TUNING.LARGE_BURNTIME,
        gold = 0,
        master = function(inst)
            creature.add(inst, "deployable").deployable.ondeploy = plant
        end,
    })
