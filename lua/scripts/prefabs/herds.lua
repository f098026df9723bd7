-- The unseen entities that hold creatures together: herds, which also set their members' mood, and teams.
local order = require("util/order")

local GATHER_RANGE, UPDATE_RANGE = 40, 20
local CALF_RANGE, MOST_CALVES = 20, 6
local BEEFALO_TAGS = { "beefalo", "herdmember" }

local function unseen(name, tags, master)
    return Prefab(name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        for _, tag in ipairs(tags) do
            inst:AddTag(tag)
        end
        master(inst)
        return inst
    end)
end

local function tell_mood(inst, member)
    member:PushEvent(inst.components.mood:IsInMood() and "entermood" or "leavemood")
end

local function spread_mood(inst)
    for member in order.pairs(inst.components.herd.members) do
        tell_mood(inst, member)
    end
    local births = inst.components.periodicspawner
    if births then
        births[inst.components.mood:IsInMood() and "SafeStart" or "Stop"](births)
    end
end

local function herd_of(member_tag, furnish)
    return unseen(member_tag .. "herd", { "herd", "NOBLOCK", "NOCLICK" }, function(inst)
        local herd, mood = inst:AddComponent("herd"), inst:AddComponent("mood")
        herd:SetMemberTag(member_tag)
        herd:SetGatherRange(GATHER_RANGE)
        herd:SetUpdateRange(UPDATE_RANGE)
        herd:SetOnEmptyFn(inst.Remove)
        herd:SetAddMemberFn(tell_mood)
        mood:SetInMoodFn(spread_mood)
        mood:SetLeaveMoodFn(spread_mood)
        furnish(inst, mood)
        mood:CheckForMoodChange()
    end)
end

local function has_room_for_calf(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    local crowd = #TheSim:FindEntities(x, y, z, TUNING.BEEFALOHERD_RANGE, BEEFALO_TAGS)
    return not inst.components.herd:IsFull() and crowd < TUNING.BEEFALOHERD_MAX_IN_RANGE
end

local function adopt(inst, calf)
    inst.components.herd:AddMember(calf)
end

local function beefalo_herd(inst, mood)
    local births = inst:AddComponent("periodicspawner")
    births:SetPrefab("babybeefalo")
    births:SetRandomTimes(TUNING.BEEFALO_MATING_SEASON_BABYDELAY, TUNING.BEEFALO_MATING_SEASON_BABYDELAY_VARIANCE)
    births:SetDensityInRange(CALF_RANGE, MOST_CALVES)
    births:SetOnlySpawnOffscreen(true)
    births:SetSpawnTestFn(has_room_for_calf)
    births:SetOnSpawnFn(adopt)

    local length, wait = TUNING.BEEFALO_MATING_SEASON_LENGTH, TUNING.BEEFALO_MATING_SEASON_WAIT
    mood:SetMoodTimeInDays(length, wait, TUNING.BEEFALO_MATING_ALWAYS, length, wait, TUNING.BEEFALO_MATING_ENABLED)
    mood:SetMoodSeason(SEASONS.SPRING)
    mood:ValidateMood()
end

local function penguin_herd(_, mood)
    mood:SetMoodTimeInDays(TUNING.PENGUIN_MATING_SEASON_LENGTH, 0)
end

local function team(inst)
    inst:AddComponent("teamleader")
    inst.persists = false
end

return herd_of("beefalo", beefalo_herd), herd_of("penguin", penguin_herd), unseen("teamleader", { "teamleader" }, team)
