-- The reanimated skeleton, as it wakes in the caves, on the surface and in the atrium.
local atrium = require("prefabs/stalker/atrium")
local bones = require("prefabs/stalker/bones")
local boss = require("prefabs/makers/boss")
local brain = require("brains/stalkerbrain")
local cooldowns = require("prefabs/stalker/cooldowns")
local creature = require("prefabs/makers/creature")
local forest = require("prefabs/stalker/forest")
local prop = require("prefabs/makers/prop")
local targeting = require("prefabs/stalker/targeting")
local upkeep = require("components/shared/upkeep")
local wreck = require("prefabs/makers/wreck")

local FOSSILS = 8
local SNARING_HEALTH = 0.75
local GRUDGE_TIME = 6
local VOICE_TIME = 1.5
local TAGS = { "epic", "monster", "hostile", "scarytoprey", "largecreature", "stalker", "fossil", "shadow_aligned" }

local fossils = {}
for place = 1, FOSSILS do
    fossils[place] = { "fossil_piece", 1 }
end
SetSharedLootTable("stalker", fossils)

local function hush(inst)
    upkeep.cancel(inst, "talktask")
    inst.SoundEmitter:KillSound("talk")
end

local function speak(inst)
    hush(inst)
    inst.SoundEmitter:PlaySound("dontstarve/creatures/together/stalker/talk_LP", "talk")
    inst.talktask = inst:DoTaskInTime(VOICE_TIME, hush)
end

local function skeleton(inst)
    boss.give_health(inst, TUNING.STALKER_HEALTH)
    local has = creature.add(inst, "locomotor combat lootdropper sanityaura drownable explosiveresist")
    has.locomotor.walkspeed, has.locomotor.pathcaps = TUNING.STALKER_SPEED, { ignorewalls = true }
    has.combat.hiteffectsymbol, has.sanityaura.aura = "torso", -TUNING.SANITYAURA_HUGE
    has.lootdropper:SetChanceLootTable("stalker")
    wreck.trample(inst)
    inst:ListenForEvent("ontalk", speak)
    inst:ListenForEvent("donetalking", hush)
end

local function battle_cry(combat, target)
    local name = (combat.inst.atriumstalker and "STALKER_ATRIUM" or "STALKER")
        .. (target and target:HasTag("player") and "_PLAYER_BATTLECRY" or "_BATTLECRY")
    return name, math.random(#STRINGS[name])
end

local function on_new_target(inst, data)
    if data.target then
        inst:SetEngaged(true)
    end
end

local function fighter(inst)
    local has = creature.add(inst, "timer grouptargeter epicscare")
    has.epicscare:SetRange(TUNING.STALKER_EPICSCARE_RANGE)
    local combat = has.combat
    combat:SetDefaultDamage(TUNING.STALKER_DAMAGE)
    combat:SetAttackPeriod(TUNING.STALKER_ATTACK_PERIOD)
    combat:SetRange(TUNING.STALKER_ATTACK_RANGE, TUNING.STALKER_HIT_RANGE)
    combat:SetAreaDamage(TUNING.STALKER_AOE_RANGE, TUNING.STALKER_AOE_SCALE)
    combat.playerdamagepercent, combat.battlecryinterval, combat.GetBattleCryString = 0.5, 10, battle_cry
    inst.canfight, inst.engaged, inst.StartAbility = true, false, cooldowns.attempt
    inst.FindSnareTargets, inst.SpawnSnares = bones.find_snare_targets, bones.spawn_snares
    inst:ListenForEvent("newcombattarget", on_new_target)
end

-- A cave stalker keeps its snares in reserve, on a paused timer, until it has lost a quarter of its health.
local function set_engaged(inst, engaged)
    if inst.engaged == engaged then
        return
    end
    inst.engaged = engaged
    cooldowns.clear(inst)
    if engaged and inst.components.health:GetPercent() > SNARING_HEALTH then
        boss.restart_timer(inst, "snare_cd", 0, true)
    elseif engaged then
        cooldowns.open(inst, "snare")
    end
end

local function start_snaring(inst)
    inst.components.timer:ResumeTimer("snare_cd")
    inst:PushEvent("roar")
end

local function cave(inst)
    fighter(inst)
    inst.SetEngaged = set_engaged
    boss.remember_attackers(inst, GRUDGE_TIME)
    local has = creature.add(inst, "healthtrigger")
    has.healthtrigger:AddTrigger(SNARING_HEALTH, start_snaring)
    has.combat:SetRetargetFunction(3, targeting.RetargetFn)
    has.combat:SetKeepTargetFunction(targeting.KeepTargetFn)
    has.lootdropper:AddChanceLoot("shadowheart", 1)
    for _, chance in ipairs({ 1, 1, 0.5, 0.5 }) do
        has.lootdropper:AddChanceLoot("nightmarefuel", chance)
    end
    inst:ListenForEvent("attacked", targeting.on_attacked)
end

local function fuelweaver(inst)
    fighter(inst)
    atrium.master(inst)
    inst:ListenForEvent("attacked", targeting.on_attacked)
end

local function give_voice(inst)
    creature.add(inst, "talker").talker:MakeChatter()
end

local function stalker(name, tag, common, master)
    return prop(name, {
        bank = name == "stalker_forest" and name or "stalker",
        build = "stalker_shadow_build",
        tags = JoinArrays(TAGS, { tag }),
        common = function(inst)
            MakeGiantCharacterPhysics(inst, 1000, 0.75)
            inst.Transform:SetFourFaced()
            common(inst)
        end,
        master = function(inst)
            skeleton(inst)
            master(inst)
            inst:SetStateGraph("SGstalker")
            inst:SetBrain(brain)
        end,
    })
end

local function forest_common(inst)
    inst.foreststalker = true
    inst:SetPrefabNameOverride("stalker")
end

local function atrium_common(inst)
    give_voice(inst)
    atrium.common(inst)
end

return stalker("stalker", "smallepic", give_voice, cave),
    stalker("stalker_forest", "smallepic", forest_common, forest),
    stalker("stalker_atrium", "noepicmusic", atrium_common, fuelweaver)
