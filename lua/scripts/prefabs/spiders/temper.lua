-- Whom a spider attacks, whom it calls on, and when it sleeps.
local company = require("brains/common/company")
local creature = require("prefabs/makers/creature")

local SHARE_TARGET_DIST, MAX_TARGET_SHARES = 30, 10
local PREY_TAGS, SPARED_TAGS = { "_combat", "character" }, { "spiderwhisperer", "spiderdisguise", "INLIMBO" }
local DEN_TAGS = { "spiderden" }

local temper = {}

local function is_prey(other, inst)
    local leader = company.leader(inst)
    local is_friend = leader and (other == leader or leader:HasTag("player") and other:HasTag("player"))
    return not is_friend
        and (other:HasTag("player") or not other:HasTag("monster"))
        and inst.components.combat:CanTarget(other)
end

local function find_prey(inst, range)
    local is_calm = inst.no_targeting or inst.bedazzled
    return not is_calm and FindEntity(inst, SpringCombatMod(range), is_prey, PREY_TAGS, SPARED_TAGS) or nil
end

---A retarget function: it sees further while it is looking into a disturbance.
---@param inst EntityScript
---@return EntityScript?
function temper.watchful(inst)
    local is_alert = inst.components.knownlocations:GetLocation("investigate") ~= nil
    return find_prey(inst, is_alert and TUNING.SPIDER_INVESTIGATETARGET_DIST or TUNING.SPIDER_TARGET_DIST)
end

---A retarget function with a warrior's sight.
---@param inst EntityScript
---@return EntityScript?
function temper.fierce(inst)
    return find_prey(inst, TUNING.SPIDER_WARRIOR_TARGET_DIST)
end

local function keeps_target(inst, target)
    local health = target.components.health
    return target.components.combat ~= nil
        and health ~= nil
        and not health:IsDead()
        and not company.is_leader(inst, target)
end

local function is_of_same_band(other, inst)
    return other:HasTag("spider") and company.leader(other) == company.leader(inst)
end

local function rouse_den(inst, attacker)
    local den = GetClosestInstWithTag(DEN_TAGS, inst, SpringCombatMod(TUNING.SPIDER_SUMMON_WARRIORS_RADIUS))
    local combat = den and den.components.combat
    if combat and combat.onhitfn then
        combat.onhitfn(den, attacker)
    end
end

local function is_sleepy(inst)
    local is_watched = company.leader(inst) or find_prey(inst, TUNING.SPIDER_WAKE_RADIUS)
    return TheWorld.state.iscaveday and not is_watched and StandardSleepChecks(inst)
end

local function is_wakeful(inst)
    local seeker = inst.components.homeseeker
    local range = inst:HasTag("spider_warrior") and TUNING.SPIDER_WARRIOR_WAKE_RADIUS
    return not TheWorld.state.iscaveday
        or StandardWakeChecks(inst)
        or company.leader(inst) ~= nil
        or (seeker ~= nil and seeker:HasHome())
        or (range and find_prey(inst, range) ~= nil)
end

-- Far from any player it does not walk home for the day: it is simply there.
local function slip_home(inst)
    local den = inst.components.homeseeker and inst.components.homeseeker:GetHome()
    local is_due = TheWorld.state.iscaveday and inst:IsAsleep() and not (inst:IsInLimbo() or company.leader(inst))
    if is_due and den and den.components.childspawner then
        den.components.childspawner:GoHome(inst)
    end
end

local function slip_home_soon(inst)
    inst:DoTaskInTime(0, slip_home)
end

---@param inst EntityScript
function temper.instil(inst)
    local combat, sleeper = inst.components.combat, inst.components.sleeper
    combat:SetKeepTargetFunction(keeps_target)
    combat:SetOnHit(rouse_den)
    sleeper:SetResistance(2)
    sleeper:SetSleepTest(is_sleepy)
    sleeper:SetWakeTest(is_wakeful)
    inst:ListenForEvent("attacked", creature.rally(SHARE_TARGET_DIST, MAX_TARGET_SHARES, is_of_same_band))
    inst:WatchWorldState("iscaveday", slip_home_soon)
    inst.OnEntitySleep = slip_home_soon
end

return temper
