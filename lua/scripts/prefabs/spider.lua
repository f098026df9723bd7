-- The spiders: plain, warrior, hider, spitter and sea strider, and the web that a spitter spits.
local creature = require("prefabs/makers/creature")
local make_tameable = require("prefabs/spiders/taming")
local prop = require("prefabs/makers/prop")
local temper = require("prefabs/spiders/temper")

local COMPONENTS = "acidinfusible drownable eater embarker follower inventory inventoryitem knownlocations "
    .. "sanityaura trader "
local TAGS = "cavedweller monster hostile scarytoprey canbetrapped smallcreature spider drop_inventory_onpickup "
    .. "drop_inventory_onmurder"
local LOOT_WEIGHTS = { { "monstermeat", 1 }, { "silk", 0.5 }, { "spidergland", 0.5 } }
local SPIT_SPEED, SPIT_REACH = 20, 4
-- Some kinds attack at a pace of their own, up to this much slower than their tuning.
local PERIOD_SPREAD = 2

local function dread(inst, observer)
    return observer:HasTag("spiderwhisperer") and 0 or inst.components.sanityaura.aura
end

local function on_dropped(inst)
    inst.sg:GoToState("idle")
end

local function furnish(inst, kind)
    local parts = inst.components
    parts.locomotor:SetSlowMultiplier(1)
    parts.locomotor:SetTriggersCreep(false)
    parts.locomotor:SetAllowPlatformHopping(true)
    parts.locomotor.pathcaps = { ignorecreep = true }
    parts.eater:SetDiet({ FOODTYPE.MEAT }, { FOODTYPE.MEAT })
    parts.eater:SetCanEatHorrible()
    parts.eater:SetStrongStomach(true)
    parts.eater:SetCanEatRawMeat(true)
    for _, entry in ipairs(LOOT_WEIGHTS) do
        parts.lootdropper:AddRandomLoot(unpack(entry))
    end
    parts.lootdropper:AddRandomHauntedLoot("spidergland", 1)
    parts.lootdropper.numrandomloot = 1
    parts.burnable.flammability = TUNING.SPIDER_FLAMMABILITY
    parts.sanityaura.aura, parts.sanityaura.aurafn = -(kind.aura or TUNING.SANITYAURA_MED), dread
    parts.acidinfusible:SetMultipliers(TUNING.ACID_INFUSION_MULT.STRONGER)

    local portable = parts.inventoryitem
    portable.nobounce, portable.canbepickedup, portable.canbepickedupalive = true, false, true
    portable:SetSinks(true)
    MakeFeedableSmallLivestock(inst, TUNING.SPIDER_PERISH_TIME, nil, on_dropped)

    if kind.fierce then
        parts.combat:SetAttackPeriod(parts.combat.min_attack_period + PERIOD_SPREAD * math.random())
    end
    parts.combat:SetRetargetFunction(kind.fierce and 2 or 1, kind.fierce and temper.fierce or temper.watchful)
    temper.instil(inst)
    make_tameable(inst)
end

local function spider(name, kind)
    return creature.prefab(name, {
        bank = kind.bank or "spider",
        build = kind.build,
        tags = JoinArrays(TAGS:split(" "), { name }),
        mass = 10,
        tuning = name:upper(),
        torso = "body",
        components = COMPONENTS .. (kind.components or ""),
        stategraph = kind.stategraph or "SGspider",
        brain = kind.brain or "spiderbrain",
        common = MakeFeedableSmallLivestockPristine,
        master = function(inst)
            inst.build = kind.build
            furnish(inst, kind)
            if kind.master then
                kind.master(inst, inst.components)
            end
        end,
    })
end

local function warrior(_, parts)
    parts.combat:SetRange(TUNING.SPIDER_WARRIOR_ATTACK_RANGE, TUNING.SPIDER_WARRIOR_HIT_RANGE)
end

-- Its web is a weapon that it holds only while it spits, and that is never saved or dropped.
local function spitter(inst, parts)
    local range, web = TUNING.SPIDER_SPITTER_ATTACK_RANGE, CreateEntity()
    parts.combat:SetDefaultDamage(TUNING.SPIDER_SPITTER_DAMAGE_MELEE)
    parts.combat:SetRange(range, TUNING.SPIDER_SPITTER_HIT_RANGE)
    web.entity:AddTransform()
    web:AddTag("nosteal")
    web.persists = false
    local gear = creature.add(web, "weapon inventoryitem equippable")
    gear.weapon:SetDamage(TUNING.SPIDER_SPITTER_DAMAGE_RANGED)
    gear.weapon:SetRange(nil, range + SPIT_REACH)
    gear.weapon:SetProjectile("spider_web_spit")
    gear.inventoryitem:SetOnDroppedFn(web.Remove)
    inst.weapon = web
    parts.inventory:GiveItem(web)
end

local function strider(inst, parts)
    local function stride_at(speed)
        return function()
            parts.locomotor.walkspeed = TUNING[speed]
        end
    end
    parts.locomotor.walkspeed, parts.locomotor.runspeed = TUNING.SPIDER_WATER_WALKSPEED, TUNING.SPIDER_WATER_RUNSPEED
    parts.locomotor.pathcaps.allowocean = true
    parts.combat:SetRange(TUNING.SPIDER_WATER_HIT_RANGE)
    parts.inventoryitem:SetSinks(false)
    parts.amphibiouscreature:SetBanks("spider_water", "spider_water_water")
    parts.amphibiouscreature:SetEnterWaterFn(stride_at("SPIDER_WATER_OCEANFLOATSPEED"))
    parts.amphibiouscreature:SetExitWaterFn(stride_at("SPIDER_WATER_WALKSPEED"))
    -- With no hop from shore to sea, the shore must not stop it.
    inst.Physics:ClearCollidesWith(COLLISION.LAND_OCEAN_LIMITS)
end

local function spit(inst)
    local projectile = creature.add(inst, "projectile").projectile
    inst:RemoveComponent("inspectable")
    inst.persists = false
    projectile:SetSpeed(SPIT_SPEED)
    projectile:SetHoming(false)
    projectile:SetOnHitFn(inst.Remove)
    projectile:SetOnMissFn(inst.Remove)
end

local function weightless(inst)
    MakeInventoryPhysics(inst)
    RemovePhysicsColliders(inst)
end

return spider("spider", { build = "spider_build", aura = TUNING.SANITYAURA_SMALL }),
    spider("spider_warrior", { build = "spider_warrior_build", fierce = true, master = warrior }),
    spider("spider_hider", { bank = "spider_hider", build = "DS_spider_caves" }),
    spider("spider_spitter", { bank = "spider_spitter", build = "DS_spider2_caves", fierce = true, master = spitter }),
    spider("spider_water", {
        bank = "spider_water",
        build = "spider_water",
        components = "amphibiouscreature timer",
        stategraph = "SGspider_water",
        brain = "spider_waterbrain",
        fierce = true,
        master = strider,
    }),
    prop("spider_web_spit", { bank = "spider_spit", tags = { "projectile" }, common = weightless, master = spit })
