-- The beefalo: placid until one of its herd is struck or the herd is in heat.
local creature = require("prefabs/makers/creature")
local sounds_in = require("prefabs/beefalo/sounds")
local taming = require("prefabs/beefalo/taming")

local HELP_RANGE, MOST_HELPERS = 30, 5
local SLEEP_NEAR_LEADER_DISTANCE, WAKE_TO_FOLLOW_DISTANCE = 10, 15
local RETARGET_MUST_TAGS, RETARGET_CANT_TAGS = { "_combat" }, { "beefalo", "wall", "INLIMBO" }

-- stylua: ignore
SetSharedLootTable("beefalo", {
    { "meat", 1 }, { "meat", 1 }, { "meat", 1 }, { "meat", 1 },
    { "beefalowool", 1 }, { "beefalowool", 1 }, { "beefalowool", 1 }, { "horn", 0.33 },
})

local function GetMoodComponent(inst)
    local herd = inst.components.herdmember:GetHerd()
    return herd and herd.components.mood
end

local function GetIsInMood(inst)
    local mood = GetMoodComponent(inst)
    return mood ~= nil and mood:IsInMood()
end

local function is_intruder(other, inst)
    return inst.components.combat:CanTarget(other)
end

local function retarget(inst)
    return GetIsInMood(inst)
            and FindEntity(inst, TUNING.BEEFALO_TARGET_DIST, is_intruder, RETARGET_MUST_TAGS, RETARGET_CANT_TAGS)
        or nil
end

local function keep_target(inst)
    local herd = inst.components.herdmember:GetHerd()
    return not (herd and GetIsInMood(inst)) or inst:IsNear(herd, TUNING.BEEFALO_CHASE_DIST)
end

local fight_back = creature.rally(HELP_RANGE, MOST_HELPERS, function(other)
    return other:HasTag("beefalo") and not other:HasTag("player") and not other:IsInLimbo()
end)

local function grow_coat(inst)
    inst.hairGrowthPending = inst.components.beard.bits == 0 or nil
end

local function can_be_shaved(inst)
    if inst.components.sleeper:IsAsleep() then
        return true
    end
    return false, "AWAKEBEEFALO"
end

local function lose_coat(inst)
    inst:RemoveTag("has_beard")
    inst.components.brushable:SetBrushable(false)
    inst.components.domesticatable:DeltaObedience(TUNING.BEEFALO_DOMESTICATION_SHAVED_OBEDIENCE)
end

local function set_up_coat(beard)
    beard.bits, beard.daysgrowth = TUNING.BEEFALO_BEARD_BITS, TUNING.BEEFALO_HAIR_GROWTH_DAYS + 1
    beard.prize, beard.canshavetest, beard.onreset = "beefalowool", can_be_shaved, lose_coat
    beard:AddCallback(TUNING.BEEFALO_HAIR_GROWTH_DAYS, grow_coat)
end

local function is_left_behind(inst, distance)
    local leader = inst._beef_bell and inst.components.follower:GetLeader()
    return leader ~= nil and not inst:IsNear(leader, distance)
end

local function should_sleep(inst)
    return DefaultSleepTest(inst) and not is_left_behind(inst, SLEEP_NEAR_LEADER_DISTANCE)
end

local function should_wake(inst)
    return DefaultWakeTest(inst) or is_left_behind(inst, WAKE_TO_FOLLOW_DISTANCE)
end

local function GetBeefBellOwner(inst)
    return inst._beef_bell and inst._beef_bell.components.inventoryitem:GetGrandOwner()
end

local function SetBeefBellOwner(inst, bell, bell_user)
    if inst._beef_bell then
        return false, "ALREADY_USED"
    end
    inst._beef_bell, inst.persists = bell, false
    inst.components.rideable:SetShouldSave(false)
    bell.components.leader:AddFollower(inst)
    inst:AddTag("companion")
    inst.components.herdmember:Enable(false)
    inst.components.knownlocations:ForgetLocation("herd")
    if bell_user then
        inst.components.writeable:BeginWriting(bell_user)
    end
    return true
end

local function ClearBeefBellOwner(inst)
    if inst._beef_bell then
        inst._beef_bell, inst.persists = nil, not inst.components.health:IsDead()
        inst.components.rideable:SetShouldSave(true)
        inst:RemoveTag("companion")
        inst.components.follower:SetLeader(nil)
        inst.components.herdmember:Enable(not inst.components.domesticatable:IsDomesticated())
    end
end

local function be_named(inst, name)
    inst.components.named:SetName(name)
end

local function answer_call_to_post(inst, data)
    inst.hitchingspot = data.target
end

local function follow_mood(inst)
    inst:AddOrRemoveTag("scarytoprey", GetIsInMood(inst))
end

local function on_save(inst, data)
    data.tendency, data.domesticationPending = inst.tendency, inst.domesticationPending
end

local function on_load(inst, data)
    inst.tendency = data and data.tendency or inst.tendency
    inst.domesticationPending = data and data.domesticationPending
    inst:SetTendency()
    inst.components.herdmember:Enable(not inst.components.domesticatable:IsDomesticated())
    inst:AddOrRemoveTag("has_beard", inst.components.beard.bits > 0)
    inst.hairGrowthPending = inst.components.beard.daysgrowth >= TUNING.BEEFALO_HAIR_GROWTH_DAYS
        and inst.components.beard.bits == 0
end

local function master(inst)
    local has = inst.components
    has.health.nofadeout = true
    has.health:StartRegen(TUNING.BEEFALO_HEALTH_REGEN, TUNING.BEEFALO_HEALTH_REGEN_PERIOD)
    has.combat:SetRetargetFunction(1, retarget)
    has.combat:SetKeepTargetFunction(keep_target)
    has.lootdropper:SetChanceLootTable("beefalo")
    has.follower.maxfollowtime, has.follower.canaccepttarget = TUNING.BEEFALO_FOLLOW_TIME, false
    has.sleeper:SetResistance(3)
    has.sleeper:SetSleepTest(should_sleep)
    has.sleeper:SetWakeTest(should_wake)
    has.saltlicker:SetUp(TUNING.SALTLICK_BEEFALO_USES)
    has.writeable:SetDefaultWriteable(false)
    has.writeable:SetAutomaticDescriptionEnabled(false)
    has.writeable:SetWriteableDistance(TUNING.BEEFALO_NAMING_DIST)
    has.writeable:SetOnWrittenFn(be_named)
    has.periodicspawner:SetPrefab("poop")
    has.periodicspawner:SetDensityInRange(20, 2)
    has.periodicspawner:SetMinimumSpacing(8)
    has.periodicspawner:Start()
    has.combat.hiteffectsymbol = "beefalo_body"
    MakeLargeBurnableCharacter(inst, "beefalo_body")
    MakeLargeFreezableCharacter(inst, "beefalo_body")
    set_up_coat(has.beard)

    inst.sounds = sounds_in("dontstarve/beefalo/")
    inst.GetIsInMood, inst.GetMoodComponent = GetIsInMood, GetMoodComponent
    inst.GetBeefBellOwner, inst.SetBeefBellOwner = GetBeefBellOwner, SetBeefBellOwner
    inst.ClearBeefBellOwner, inst.OnSave, inst.OnLoad = ClearBeefBellOwner, on_save, on_load
    taming.set_up(inst)
    inst:ListenForEvent("attacked", fight_back)
    inst:ListenForEvent("hitchto", answer_call_to_post)
    inst:ListenForEvent("entermood", follow_mood)
    inst:ListenForEvent("leavemood", follow_mood)
end

return creature.prefab("beefalo", {
    build = "beefalo_build",
    anim = "idle_loop",
    mass = 100,
    tags = { "beefalo", "animal", "largecreature", "has_beard" },
    tuning = "BEEFALO",
    components = "beard brushable colouradder colourtweener bloomer drownable eater follower herdmember hitchable "
        .. "hunger knownlocations leader named periodicspawner planardamage rideable timer saltlicker trader writeable "
        .. "domesticatable",
    master = master,
    stategraph = "SGBeefalo",
    brain = "beefalobrain",
})
