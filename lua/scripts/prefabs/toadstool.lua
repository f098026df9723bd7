-- The toadstool. Its `level` rises with the sporecaps that stand, and its `phase` with the health that it has lost.
local attacks = require("prefabs/toadstool/attacks")
local boss = require("prefabs/makers/boss")
local creature = require("prefabs/makers/creature")
local order = require("util/order")
local prop = require("prefabs/makers/prop")
local wreck = require("prefabs/makers/wreck")

local LINKS_FOR_LEVEL = { 1, 5, 8 }
-- The fractions of health at which the second, third and fourth phases begin.
local PHASE_HEALTH = { 0.7, 0.4, 0.2 }
local POUNDING_PHASE = 3
local GRUDGE_TIME, WARNING_RANGE = 120, 40
local TAGS = { "epic", "noepicmusic", "monster", "toadstool", "hostile", "scarytoprey", "largecreature", "cavedweller" }

local function loot(skins)
    local rows = { { "froglegs", 1 }, { "chesspiece_toadstool_sketch", 1 } }
    local chances = { meat = { 1, 1, 1, 0.5, 0.25 }, shroom_skin = skins }
    for _, colour in ipairs({ "red", "green", "blue" }) do
        chances[colour .. "_cap"] = { 1, 0.33, 0.33 }
    end
    for _, prefab in ipairs(order.keys(chances)) do
        for _, chance in ipairs(chances[prefab]) do
            table.insert(rows, { prefab, chance })
        end
    end
    return rows
end
SetSharedLootTable("toadstool", loot({ 1 }))
SetSharedLootTable("toadstool_dark", loot({ 1, 1 }))

local function figure(inst, name)
    return inst.dark and TUNING["TOADSTOOL_DARK_" .. name] or TUNING["TOADSTOOL_" .. name]
end

local function UpdateLevel(inst)
    local level = 0
    for _, links in ipairs(LINKS_FOR_LEVEL) do
        level = level + (inst._numlinks >= links and 1 or 0)
    end
    if level == inst.level then
        return
    end
    local function at_level(name)
        return figure(inst, name .. "_LVL")[level]
    end
    local has = inst.components
    inst.level, inst.hit_recovery, has.locomotor.walkspeed = level, at_level("HIT_RECOVERY"), at_level("SPEED")
    inst.mushroombomb_variance, inst.mushroombomb_maxchain =
        at_level("MUSHROOMBOMB_VAR"), at_level("MUSHROOMBOMB_CHAIN")
    has.health:SetAbsorptionAmount(at_level("ABSORPTION"))
    has.combat:SetDefaultDamage(at_level("DAMAGE"))
    has.combat:SetAttackPeriod(at_level("ATTACK_PERIOD"))
    inst:PushEvent("toadstoollevel", level)
end

local function linker(linked)
    return function(inst, sprout)
        inst._links[sprout] = linked or nil
        inst._numlinks = GetTableSize(inst._links)
        inst:UpdateLevel()
    end
end

local function set_phase(inst, phase)
    local row = math.min(phase, POUNDING_PHASE)
    inst.phase, inst.pound_rnd = phase, phase > POUNDING_PHASE
    inst.sporebomb_targets, inst.sporebomb_cd =
        TUNING.TOADSTOOL_SPOREBOMB_TARGETS_PHASE[row], TUNING.TOADSTOOL_SPOREBOMB_CD_PHASE[row]
    inst.mushroombomb_count = TUNING.TOADSTOOL_MUSHROOMBOMB_COUNT_PHASE[row]
    if phase >= POUNDING_PHASE then
        inst.components.timer:ResumeTimer("pound_cd")
    end
end

local function phase_trigger(phase)
    return function(inst)
        if inst.phase < phase then
            set_phase(inst, phase)
            if not inst.components.health:IsDead() then
                inst.components.lootdropper:SpawnLootPrefab("shroom_skin")
            end
            inst:PushEvent("roar")
        end
    end
end

local function is_near_hole(inst, other, range)
    local hole = inst.components.knownlocations:GetLocation("spawnpoint") or inst:GetPosition()
    return other:GetDistanceSqToPoint(hole:Get()) < range * range
end

local function keep_target(inst, target)
    return inst.components.combat:CanTarget(target) and is_near_hole(inst, target, TUNING.TOADSTOOL_DEAGGRO_DIST)
end

local function retarget(inst)
    local function is_intruder(other)
        return keep_target(inst, other)
    end
    local range = TUNING.TOADSTOOL_AGGRO_DIST
    return boss.choose_target(inst, boss.players_near(inst, range, is_intruder), range, is_intruder), true
end

local function on_new_target(inst, data)
    if data.target and not inst.engaged then
        inst.engaged = true
        boss.restart_timer(inst, "sporebomb_cd", TUNING.TOADSTOOL_ABILITY_INTRO_CD)
        boss.restart_timer(inst, "mushroomsprout_cd", inst.mushroomsprout_cd)
        boss.restart_timer(inst, "pound_cd", TUNING.TOADSTOOL_ABILITY_INTRO_CD, inst.phase < POUNDING_PHASE)
    end
end

local function on_new_state(inst)
    local timer = inst.components.timer
    timer[inst.sg:HasAnyStateTag("sleeping", "frozen", "thawing") and "PauseTimer" or "ResumeTimer"](
        timer,
        "mushroomsprout_cd"
    )
end

local function tell_attackers(inst, line)
    for _, player in ipairs(boss.players_near(inst, WARNING_RANGE)) do
        if inst._recentattackers[player] and player.components.talker then
            player.components.talker:Say(GetString(player, line))
        end
    end
end

local methods = { UpdateLevel = UpdateLevel }

function methods.OnEscaped(inst)
    tell_attackers(inst, "ANNOUNCE_TOADESCAPED")
    inst:Remove()
end

function methods.OnSave(inst, data)
    data.phase, data.engaged, data.poundspeed = inst.phase, inst.engaged or nil, inst.pound_speed
end

function methods.OnLoad(inst, data)
    data = data or {}
    inst.engaged, inst.pound_speed = data.engaged or false, data.poundspeed or 0
    set_phase(inst, data.phase or 1)
end

local function is_sprout(other)
    return other:HasTag("mushroomsprout")
end

local function master(inst, name, suffix)
    shallowcopy(methods, shallowcopy(attacks, inst))
    inst.dark, inst.engaged, inst._links, inst._numlinks = suffix ~= "" or nil, false, {}, 0
    inst.mushroombomb_prefab, inst.mushroomsprout_prefab =
        "mushroombomb" .. suffix .. "_projectile", "mushroomsprout" .. suffix
    inst.mushroombomb_cd, inst.mushroomsprout_cd = TUNING.TOADSTOOL_MUSHROOMBOMB_CD, TUNING.TOADSTOOL_MUSHROOMSPROUT_CD
    inst.pound_cd, inst.pound_speed = TUNING.TOADSTOOL_POUND_CD, 0
    boss.give_health(inst, figure(inst, "HEALTH"))
    local has = creature.add(
        inst,
        "locomotor combat lootdropper sleeper timer knownlocations grouptargeter groundpounder healthtrigger epicscare "
            .. "explosiveresist sanityaura drownable"
    )
    has.locomotor.pathcaps = { ignorewalls = true }
    has.combat:SetRange(TUNING.TOADSTOOL_ATTACK_RANGE)
    has.combat:SetRetargetFunction(3, retarget)
    has.combat:SetKeepTargetFunction(keep_target)
    has.combat.playerdamagepercent, has.combat.battlecryenabled, has.combat.hiteffectsymbol = 0.5, false, "toad_torso"
    has.lootdropper:SetChanceLootTable(name)
    has.sleeper:SetResistance(4)
    has.sleeper:SetSleepTest(boss.never)
    has.epicscare:SetRange(TUNING.TOADSTOOL_EPICSCARE_RANGE)
    shallowcopy({ numRings = 3, damageRings = 3, radiusStepDistance = 2.5, ringWidth = 1.5 }, has.groundpounder)
    for step = 1, inst.dark and 3 or 2 do
        has.healthtrigger:AddTrigger(PHASE_HEALTH[step], phase_trigger(step + 1))
    end
    MakeLargeBurnableCharacter(inst, "swap_fire")
    MakeHugeFreezableCharacter(inst, "toad_torso")
    has.sleeper.diminishingreturns, has.freezable.diminishingreturns = true, true
    UpdateLevel(inst)
    set_phase(inst, 1)
    wreck.trample(inst, is_sprout)
    boss.remember_attackers(inst, GRUDGE_TIME)
    boss.when_abandoned(inst, inst.Remove)
    inst:SetStateGraph("SGtoadstool")
    inst:SetBrain(require("brains/toadstoolbrain"))
    inst:ListenForEvent("linkmushroomsprout", linker(true))
    inst:ListenForEvent("unlinkmushroomsprout", linker(false))
    inst:ListenForEvent("newcombattarget", on_new_target)
    inst:ListenForEvent("newstate", on_new_state)
    inst:ListenForEvent("fleewarning", function()
        tell_attackers(inst, "ANNOUNCE_TOADESCAPING")
    end)
end

local function body(inst)
    MakeGiantCharacterPhysics(inst, 1000, 2.5)
    inst.Transform:SetSixFaced()
    local light = inst.entity:AddLight()
    light:SetRadius(2)
    light:SetIntensity(0.75)
    light:SetFalloff(0.5)
    light:Enable(true)
end

local function toadstool(suffix)
    local name = "toadstool" .. suffix
    return prop(name, {
        bank = "toadstool",
        tags = TAGS,
        common = body,
        master = function(inst)
            master(inst, name, suffix)
        end,
    })
end

return toadstool(""), toadstool("_dark")
