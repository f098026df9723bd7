-- What comes off a beefalo, and what is used on one.
local item = require("prefabs/makers/item")
local prop = require("prefabs/makers/prop")
local work = require("prefabs/makers/work")

local function wears_out(inst, uses)
    local wear = inst:AddComponent("finiteuses")
    wear:SetMaxUses(uses)
    wear:SetUses(uses)
    wear:SetOnFinished(inst.Remove)
    return wear
end

local function hear_horn(listener, musician)
    local leader, follower = musician.components.leader, listener.components.follower
    if not (leader and follower and listener:HasTag("beefalo")) or listener:HasTag("baby") or listener._beef_bell then
        return
    end
    if leader:IsFollower(listener) or leader:CountFollowers("beefalo") < TUNING.HORN_MAX_FOLLOWERS then
        leader:AddFollower(listener)
        follower:AddLoyaltyTime(TUNING.HORN_EFFECTIVE_TIME + math.random())
        if listener.components.combat:TargetIs(musician) then
            listener.components.combat:SetTarget(nil)
        end
    end
    listener:PushEvent("heardhorn", { musician = musician })
end

local function horn(inst)
    local instrument = inst:AddComponent("instrument")
    instrument.range = TUNING.HORN_RANGE
    instrument:SetOnHeardFn(hear_horn)
    inst:AddComponent("tool"):SetAction(ACTIONS.PLAY)
    wears_out(inst, TUNING.HORN_USES):SetConsumption(ACTIONS.PLAY, 1)
end

local function saddle(inst)
    local saddler, wear = inst:AddComponent("saddler"), wears_out(inst, TUNING.SADDLE_BASIC_USES)
    saddler:SetSwaps("saddle_basic", "swap_saddle")
    saddler:SetBonusDamage(TUNING.SADDLE_BASIC_BONUS_DAMAGE)
    saddler:SetBonusSpeedMult(TUNING.SADDLE_BASIC_SPEEDMULT)
    saddler:SetDiscardedCallback(function()
        wear:Use()
    end)
end

local function GetBeefalo(inst)
    return (next(inst.components.leader.followers))
end

local function HasBeefalo(inst)
    return GetBeefalo(inst) ~= nil
end

local function bond(inst, beefalo, user)
    if not beefalo.SetBeefBellOwner then
        return false, "BEEF_BELL_INVALID_TARGET"
    end
    local bonded, reason = beefalo:SetBeefBellOwner(inst, user)
    return bonded, reason and "BEEF_BELL_" .. reason
end

local function release(inst)
    inst.components.leader:RemoveAllFollowers()
end

local function on_parted(inst, beefalo)
    inst.components.useabletargeteditem.inuse_targeted = false
    beefalo:ClearBeefBellOwner()
end

-- The beefalo is saved inside its bell, so that it leaves and returns with a player who carries the bell.
local function save_beefalo(inst, data)
    local beefalo = GetBeefalo(inst)
    data.beef_record = beefalo and beefalo:GetSaveRecord()
end

local function load_beefalo(inst, data)
    local beefalo = data and data.beef_record and SpawnSaveRecord(data.beef_record)
    if beefalo then
        inst.components.useabletargeteditem:StartUsingItem(beefalo)
    end
end

local function bell(inst)
    inst:AddComponent("leader").onremovefollower = on_parted
    local use = inst:AddComponent("useabletargeteditem")
    use:SetTargetPrefab("beefalo")
    use:SetInventoryDisable(true)
    use:SetOnUseFn(bond)
    use:SetOnStopUseFn(release)
    inst.GetBeefalo, inst.HasBeefalo, inst.OnSave, inst.OnLoad = GetBeefalo, HasBeefalo, save_beefalo, load_beefalo
end

local function post(inst)
    inst:AddComponent("hitcher")
    work.allow(inst, ACTIONS.HAMMER, 6, work.collapse)
end

local function wool(inst)
    inst:AddComponent("tradable")
end

return item("beefalowool", {
    bank = "beefalo_wool",
    tags = { "cattoy" },
    stack = TUNING.STACK_SIZE_SMALLITEM,
    fuel = 45,
    burn = 15,
    master = wool,
}),
    item("horn", { stack = false, tags = { "horn" }, master = horn }),
    item("saddle_basic", { bank = "saddlebasic", build = "saddle_basic", stack = false, master = saddle }),
    item("beef_bell", { bank = "cowbell", stack = false, tags = { "bell", "donotautopick" }, master = bell }),
    prop("beefalo_groomer", { obstacle = 0.4, tags = { "structure" }, master = post })
