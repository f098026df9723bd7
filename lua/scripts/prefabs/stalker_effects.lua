-- The short-lived things that stalkers leave about: spikes, mind control, shield flashes, blooms and damp ground.
local boss = require("prefabs/makers/boss")
local creature = require("prefabs/makers/creature")
local prop = require("prefabs/makers/prop")
local upkeep = require("components/shared/upkeep")
local wreck = require("prefabs/makers/wreck")

local SPIKE_RADIUS, SPIKE_REACH = 0.2, 0.7
local CAGE_DAMAGE, FALL_TIME, CRUMBLE_TIME = 10, 1, 1
-- Mind control builds by one level a tick, takes hold at `control`, and lapses `grace` ticks after it is last renewed.
local MIND = { control = 110, most = 135, grace = 3, building_grace = 28 }
local BLOOM_LIGHT = { intensity = 0.8, falloff = 0.5 }

local function fleeting(name, spec)
    local master = spec.master
    spec.inspectable = spec.inspectable or false
    function spec.master(inst)
        inst.persists = false
        master(inst)
    end
    return prop(name, spec)
end

local function after(inst, seconds, fn, ...)
    upkeep.cancel(inst, "task")
    inst.task = inst:DoTaskInTime(seconds, fn, ...)
end

local function crumble(inst)
    if inst.Physics then
        inst.Physics:SetActive(false)
    end
    inst:RemoveTag("groundspike")
    after(inst, CRUMBLE_TIME, inst.Remove)
end

---@param spec { damage: fun(): number, wait: number, stand: number, spared: string[] }
local function spike(spec)
    local function strike(inst, duration)
        wreck.erupt(inst, SPIKE_REACH, unpack(spec.spared))
        after(inst, duration or spec.stand, crumble)
    end
    return function(inst)
        local combat = creature.add(inst, "combat").combat
        combat:SetDefaultDamage(spec.damage())
        combat:SetKeepTargetFunction(boss.never)
        combat.playerdamagepercent, inst.KillSpike = 0.5, crumble
        function inst.RestartSpike(_, delay, duration)
            after(inst, spec.wait + (delay or 0), strike, duration)
        end
        inst:RestartSpike()
    end
end

local function renew(inst)
    inst.countdown = inst._level:value() < MIND.control and MIND.building_grace or MIND.grace
end

local function tighten(inst, victim)
    local level = math.min(MIND.most, inst._level:value() + 1)
    inst._level:set(level)
    victim:PushEvent("mindcontrollevel", level / MIND.most)
    if level >= MIND.control then
        victim:PushEvent("mindcontrolled")
    end
    inst.countdown = inst.countdown - 1
    if inst.countdown <= 0 then
        inst.components.debuff:Stop()
    end
end

local function mindcontroller(inst)
    inst._level = net_byte(inst.GUID, "mindcontroller._level")
    renew(inst)
    local debuff = creature.add(inst, "debuff").debuff
    debuff:SetAttachedFn(function(_, victim)
        inst.entity:SetParent(victim.entity)
        inst:DoPeriodicTask(0, tighten, nil, victim)
    end)
    debuff:SetExtendedFn(renew)
    debuff:SetDetachedFn(inst.Remove)
end

local function shield_flash(inst)
    after(inst, CRUMBLE_TIME, inst.Remove)
end

local function damp_trail(inst)
    function inst.SetVariation(_, variation, scale, duration)
        inst.variation, inst.duration = tostring(variation), duration
        inst.Transform:SetScale(scale, scale, scale)
        inst:Refresh()
    end
    function inst.Refresh()
        after(inst, inst.duration or 0, inst.Remove)
    end
    inst:Refresh()
end

local function wilt(inst)
    inst.components.pickable.caninteractwith = false
    inst.AnimState:PlayAnimation("wilt")
    after(inst, CRUMBLE_TIME, inst.Remove)
end

local function ripen(inst)
    inst.components.pickable.caninteractwith = true
    inst.AnimState:PlayAnimation("idle", true)
    after(inst, TUNING.STALKER_BLOOM_DECAY + math.random(), wilt)
end

---@param spec { like: string, product: string, count: integer, glow: number? }
local function bloom(name, spec)
    local function common(inst)
        inst:SetPrefabNameOverride(spec.like)
        if spec.glow then
            inst:AddTag("plant")
            inst.entity:AddLight()
            inst.Light:SetRadius(spec.glow)
            inst.Light:SetIntensity(BLOOM_LIGHT.intensity)
            inst.Light:SetFalloff(BLOOM_LIGHT.falloff)
            inst.Light:Enable(true)
        end
    end
    local function master(inst)
        local pickable = creature.add(inst, "pickable lootdropper").pickable
        pickable:SetUp(spec.product, 1e6, spec.count)
        pickable:Pause()
        pickable.caninteractwith, pickable.quickpick, pickable.onpickedfn = false, not spec.glow, wilt
        local burnable = spec.glow and MakeMediumBurnable or MakeSmallBurnable
        burnable(inst)
        MakeSmallPropagator(inst)
        MakeHauntable(inst, TUNING.HAUNT_COOLDOWN_MEDIUM)
        after(inst, CRUMBLE_TIME, ripen)
    end
    return fleeting(
        name,
        { anim = "grow", tags = { "stalkerbloom" }, inspectable = true, common = common, master = master }
    )
end

local function cage_bar(inst)
    MakeObstaclePhysics(inst, SPIKE_RADIUS)
    inst:RemoveTag("blocker")
end

return fleeting("fossilspike", {
    tags = { "notarget", "groundspike", "fossilspike" },
    common = cage_bar,
    master = spike({
        damage = function()
            return CAGE_DAMAGE
        end,
        wait = 0,
        stand = TUNING.STALKER_SNARE_TIME,
        spared = { "stalker", "flying", "ghost" },
    }),
}),
    fleeting("fossilspike2", {
        tags = { "notarget", "fossilspike" },
        master = spike({
            damage = function()
                return TUNING.FOSSIL_SPIKE_DAMAGE
            end,
            wait = FALL_TIME,
            stand = 0.5,
            spared = { "stalker" },
        }),
    }),
    prop("mindcontroller", { tags = { "CLASSIFIED" }, inspectable = false, master = mindcontroller }),
    fleeting("stalker_shield", { tags = { "FX" }, master = shield_flash }),
    fleeting("damp_trail", { tags = { "FX" }, master = damp_trail }),
    bloom("stalker_fern", { like = "cave_fern", product = "foliage", count = 2 }),
    bloom("stalker_berry", { like = "wormlight_plant", product = "wormlight_lesser", count = 1, glow = 1.5 }),
    bloom("stalker_bulb", { like = "flower_cave", product = "lightbulb", count = 1, glow = 3 }),
    bloom("stalker_bulb_double", { like = "flower_cave", product = "lightbulb", count = 2, glow = 4.5 })
