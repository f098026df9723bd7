-- The Ancient Fuelweaver: bound to a powered gateway, and worth its treasures only if it is beaten there.
local bones = require("prefabs/stalker/bones")
local boss = require("prefabs/makers/boss")
local cooldowns = require("prefabs/stalker/cooldowns")
local creature = require("prefabs/makers/creature")
local summons = require("prefabs/stalker/summons")
local targeting = require("prefabs/stalker/targeting")
local upkeep = require("components/shared/upkeep")

local atrium = {}

local MUSIC = { ambient = 1, alert = 2, attack = 3 }
local MUSIC_RANGE, MUSIC_KEEP_RANGE = 20, 40
local FOCUS_NEAR, FOCUS_FAR, FOCUS_PRIORITY = 6, 22, 2
local WEAK_MIND = 0.4
local TREASURES = { "thurible", "armorskeleton", "skeletonhat", "chesspiece_stalker_sketch" }
local FUEL_CHANCES = { 1, 1, 1, 1, 0.5, 0.5 }

local function gate_of(inst)
    return inst.components.entitytracker:GetEntity("stargate")
end

local function is_defensive(inst)
    return inst.components.health.currenthealth < TUNING.STALKER_ATRIUM_PHASE2_HEALTH
end

local function update_music(inst)
    inst._music:set(upkeep.is_dead(inst) and MUSIC.attack or is_defensive(inst) and MUSIC.alert or MUSIC.ambient)
end

local function push_music(inst)
    inst._playingmusic = ThePlayer ~= nil
        and ThePlayer:IsNear(inst, inst._playingmusic and MUSIC_KEEP_RANGE or MUSIC_RANGE)
    if inst._playingmusic then
        ThePlayer:PushEvent("triggeredevent", { name = "stalker", level = inst._music:value() })
    end
end

local function follow_focus(inst)
    local focus = rawget(_G, "TheFocalPoint")
    local camera = focus and focus.components.focalpoint
    if camera and inst._camerafocus:value() then
        camera:StartFocusSource(inst, nil, nil, FOCUS_NEAR, FOCUS_FAR, FOCUS_PRIORITY)
    elseif camera then
        camera:StopFocusSource(inst)
    end
end

local methods = {
    SpawnSpikes = bones.spawn_spikes,
    SpawnChannelers = summons.spawn_channelers,
    DespawnChannelers = summons.despawn_channelers,
    SpawnMinions = summons.spawn_minions,
    FindMinions = summons.find_minions,
    EatMinions = summons.eat_minions,
    OnRemoveEntity = summons.despawn_channelers,
}

function methods.EnableCameraFocus(inst, enable)
    inst._camerafocus:set(enable)
end

function methods.IsNearAtrium(inst, other)
    local gate = gate_of(inst)
    return gate ~= nil and gate:HasTag("intense") and gate:IsObjectInAtriumArena(other or inst)
end

---Settled once, at death.
local function CheckAtriumDecay(inst)
    if inst.atriumdecay == nil and upkeep.is_dead(inst) then
        inst.atriumdecay = not inst:IsNearAtrium()
    end
    return inst.atriumdecay == true
end

methods.IsAtriumDecay = CheckAtriumDecay

function methods.OnLostAtrium(inst)
    if not upkeep.is_dead(inst) then
        inst.atriumdecay = true
        summons.stop(inst)
        inst.components.health:Kill()
    end
end

function methods.SetEngaged(inst, engaged)
    if inst.engaged == engaged then
        return
    end
    inst.engaged = engaged
    cooldowns.clear(inst)
    if engaged then
        cooldowns.open(inst, "snare", "spikes", "mindcontrol")
        if is_defensive(inst) then
            cooldowns.open(inst, "channelers", "minions")
        end
        inst:PushEvent("roar")
    end
end

function methods.BattleChatter(inst, id, forcetext)
    local name, gate = "STALKER_ATRIUM_" .. id:upper(), gate_of(inst)
    local scene = gate and gate.components.charliecutscene
    if scene and scene:IsGateRepaired() and STRINGS[name .. "_ATRIUM_REPAIRED"] then
        name = name .. "_ATRIUM_REPAIRED"
    end
    inst.components.talker:Chatter(name, math.random(#STRINGS[name]), 2, forcetext)
end

local function minds_in_range(inst, accept)
    return boss.players_near(inst, TUNING.STALKER_MINDCONTROL_RANGE, function(player)
        return player.components.sanity ~= nil and accept(player.components.sanity)
    end)
end

---It tries only when someone has lost their mind, but then takes the merely shaken too.
function methods.HasMindControlTarget(inst)
    return minds_in_range(inst, function(sanity)
        return sanity:IsInsane()
    end)[1] ~= nil
end

function methods.MindControl(inst)
    cooldowns.spend(inst, "mindcontrol")
    local victims = minds_in_range(inst, function(sanity)
        return sanity:IsInsane() or sanity:GetPercent() <= WEAK_MIND
    end)
    for _, player in ipairs(victims) do
        player:AddDebuff("mindcontroller", "mindcontroller")
    end
    if victims[1] then
        cooldowns.delay_others(inst, "mindcontrol")
    end
    return #victims
end

function methods.OnSave(inst, data)
    data.decay, data.engaged = inst.atriumdecay, inst.engaged or nil
    summons.save(inst, data)
end

function methods.OnLoad(inst, data)
    inst.atriumdecay, inst.engaged = data and data.decay, data and data.engaged or false
    update_music(inst)
end

function methods.OnLoadPostPass(inst, _, data)
    summons.load(inst, data or {})
end

local function AtriumLootFn(lootdropper)
    lootdropper:SetLoot(nil)
    if lootdropper.inst:IsAtriumDecay() then
        return lootdropper:AddChanceLoot("shadowheart", 1)
    end
    for _, prefab in ipairs(TREASURES) do
        lootdropper:AddChanceLoot(prefab, 1)
    end
    for _, chance in ipairs(FUEL_CHANCES) do
        lootdropper:AddChanceLoot("nightmarefuel", chance)
    end
end

local function shield(inst, amount, _, _, ignore_invincible)
    return inst.hasshield and amount <= 0 and not ignore_invincible
end

local function note_attacker(inst, data)
    if data.attacker and data.attacker.userid then
        inst.attackerUSERIDs[data.attacker.userid] = true
    end
end

local function on_death(inst)
    CheckAtriumDecay(inst)
    summons.stop(inst)
end

---@param inst EntityScript
function atrium.common(inst)
    inst.atriumstalker, inst._playingmusic = true, false
    inst._hasshield = net_bool(inst.GUID, "stalker._hasshield")
    inst._camerafocus = net_bool(inst.GUID, "stalker._camerafocus", "camerafocusdirty")
    inst._music = net_tinybyte(inst.GUID, "stalker._music", "musicdirty")
    inst._music:set(MUSIC.ambient)
    if not TheNet:IsDedicated() then
        inst:ListenForEvent("camerafocusdirty", follow_focus)
        inst:ListenForEvent("musicdirty", push_music)
        inst:DoPeriodicTask(1, push_music)
    end
end

---@param inst EntityScript already able to fight
function atrium.master(inst)
    shallowcopy(methods, inst)
    inst.hasshield, inst.attackerUSERIDs = false, {}
    local has = creature.add(inst, "entitytracker commander")
    has.health:SetMaxHealth(TUNING.STALKER_ATRIUM_HEALTH)
    has.health.redirect = shield
    has.combat:SetAttackPeriod(TUNING.STALKER_ATRIUM_ATTACK_PERIOD)
    has.combat:SetRetargetFunction(3, targeting.AtriumRetargetFn)
    has.combat:SetKeepTargetFunction(targeting.AtriumKeepTargetFn)
    has.lootdropper:SetLootSetupFn(AtriumLootFn)
    inst:ListenForEvent("soldierschanged", summons.OnSoldiersChanged)
    inst:ListenForEvent("miniondeath", summons.on_minion_death)
    inst:ListenForEvent("attacked", note_attacker)
    inst:ListenForEvent("healthdelta", update_music)
    inst:ListenForEvent("death", on_death)
    boss.when_abandoned(inst, inst.OnLostAtrium)
end

return atrium
