-- The two forms of a pig. Each sets everything that the other changes.
local creature = require("prefabs/makers/creature")

local RETARGET_PERIOD = 3
local CAMPFIRE_DIST = 6
local COMBAT_TAGS, CAMPFIRE_TAGS = { "_combat" }, { "campfire", "fire" }
local ENEMY_TAGS, UNSEEN_TAGS = { "monster", "merm", "wonkey", "pirate" }, { "playerghost", "INLIMBO" }
local KINDRED_TAGS = { "werepig", "alwaysblock", "wereplayer" }

local forms = {}

local function is_fair_prey(other, inst)
    return inst.components.combat:CanTarget(other) and not (other.sg and other.sg:HasStateTag("transform"))
end

local function is_visible_foe(other, inst)
    return other:IsInLight() and is_fair_prey(other, inst)
end

local function is_new_foe(other, inst)
    local is_off_limits = inst.components.minigame_spectator and other:HasTag("player")
    return not is_off_limits and is_visible_foe(other, inst)
end

local function find_monster(inst)
    local is_busy = inst:IsInLimbo() or inst:HasTag("NPC_contestant")
    return not is_busy and FindEntity(inst, TUNING.PIG_TARGET_DIST, is_new_foe, COMBAT_TAGS, UNSEEN_TAGS, ENEMY_TAGS)
        or nil
end

local function keeps_foe(inst, target)
    return is_visible_foe(target, inst)
end

-- A follower sleeps only by a fire.
local function is_sleepy(inst)
    return DefaultSleepTest(inst)
        and (
            not inst.components.follower:GetLeader()
            or inst:IsInLight() and FindEntity(inst, CAMPFIRE_DIST, nil, CAMPFIRE_TAGS) ~= nil
        )
end

local function find_prey(inst)
    return FindEntity(inst, SpringCombatMod(TUNING.PIG_TARGET_DIST), is_fair_prey, COMBAT_TAGS, KINDRED_TAGS)
end

local function keeps_prey(inst, target)
    return not target:HasOneOfTags(KINDRED_TAGS) and is_fair_prey(target, inst)
end

local function always(answer)
    return function()
        return answer
    end
end

local function become(inst, name, build, find_target, keeps_target)
    local combat = inst.components.combat
    inst:AddOrRemoveTag("werepig", name == "werepig")
    inst.AnimState:SetBuild(build)
    creature.tune(inst, name:upper())
    combat:SetTarget(nil)
    combat:SetRetargetFunction(RETARGET_PERIOD, find_target)
    combat:SetKeepTargetFunction(keeps_target)
    inst:SetBrain(require("brains/" .. name .. "brain"))
    inst:SetStateGraph("SG" .. name)
    return inst.components
end

---@param inst EntityScript
function forms.pig(inst)
    local parts = become(inst, "pig", inst.build, find_monster, keeps_foe)
    parts.sleeper:SetResistance(2)
    parts.sleeper:SetSleepTest(is_sleepy)
    parts.sleeper:SetWakeTest(DefaultWakeTest)
    parts.lootdropper:SetLoot({})
    parts.lootdropper:AddRandomLoot("meat", 3)
    parts.lootdropper:AddRandomLoot("pigskin", 1)
    parts.lootdropper.numrandomloot = 1
    parts.trader:Enable()
    parts.talker:StopIgnoringAll("becamewerepig")
end

---@param inst EntityScript
function forms.werepig(inst)
    local parts = become(inst, "werepig", "werepig_build", find_prey, keeps_prey)
    parts.sleeper:SetResistance(3)
    parts.sleeper:SetSleepTest(always(false))
    parts.sleeper:SetWakeTest(always(true))
    parts.lootdropper:SetLoot({ "meat", "meat", "pigskin" })
    parts.lootdropper.numrandomloot = 0
    parts.trader:Disable()
    parts.talker:IgnoreAll("becamewerepig")
    parts.follower:SetLeader(nil)
end

return forms
