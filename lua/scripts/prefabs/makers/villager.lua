-- A creature that talks, has a name, wears any hat that it is given, and follows whoever feeds it what it likes.
local creature = require("prefabs/makers/creature")

local villager = {}

villager.COMPONENTS = "bloomer drownable eater embarker follower inventory knownlocations named sanityaura trader"

---@param item EntityScript
---@return boolean
function villager.is_hat(item)
    return item.components.equippable ~= nil and item.components.equippable.equipslot == EQUIPSLOTS.HEAD
end

---Puts on a gift if it is a hat, and drops the old one.
---@param inst EntityScript
---@param item EntityScript
function villager.try_on(inst, item)
    local inventory = inst.components.inventory
    if villager.is_hat(item) then
        local old = inventory:GetEquippedItem(EQUIPSLOTS.HEAD)
        if old then
            inventory:DropItem(old)
        end
        inventory:Equip(item)
    end
end

---@param inst EntityScript
---@return boolean # whether more food would buy no more loyalty
function villager.is_devoted(inst)
    local follower = inst.components.follower
    return follower:GetLeader() ~= nil and follower:GetLoyaltyPercent() > TUNING.PIG_FULL_LOYALTY_PERCENT
end

---A treat ends a quarrel with the giver, or else buys loyalty.
---@param inst EntityScript
---@param giver EntityScript?
---@param seconds number
function villager.befriend(inst, giver, seconds)
    local parts = inst.components
    if giver and parts.combat:TargetIs(giver) then
        parts.combat:SetTarget(nil)
    elseif giver and giver.components.leader and not parts.minigame_spectator then
        local bonus = giver:HasTag("polite") and TUNING.PIG_LOYALTY_POLITENESS_MAXTIME_BONUS or 0
        giver:PushEvent("makefriend")
        giver.components.leader:AddFollower(inst)
        parts.follower.maxfollowtime = TUNING.PIG_LOYALTY_MAXTIME + bonus
        parts.follower:AddLoyaltyTime(seconds)
    end
end

---The part of a villager that clients have too.
---@param inst EntityScript
function villager.give_voice(inst)
    creature.add(inst, "talker").talker:MakeChatter()
end

local function refuse(inst)
    inst.sg:GoToState("refuse")
end

local function comfort(inst, observer)
    return inst.components.follower:GetLeader() == observer and TUNING.SANITYAURA_SMALL or 0
end

local function status(inst)
    return inst:HasTag("werepig") and "WEREPIG" or inst.components.follower:GetLeader() and "FOLLOWER" or nil
end

---@class VillagerSpec
---@field names string[]
---@field wants fun(inst: EntityScript, food: EntityScript): boolean asked only of what it can eat
---@field onfed fun(inst: EntityScript, giver: EntityScript?, food: EntityScript)

---@param inst EntityScript one that has `villager.COMPONENTS`
---@param spec VillagerSpec
function villager.furnish(inst, spec)
    local parts = inst.components
    parts.named.possiblenames = spec.names
    parts.named:PickNewName()
    parts.locomotor:SetAllowPlatformHopping(true)
    parts.follower.maxfollowtime = TUNING.PIG_LOYALTY_MAXTIME
    parts.sanityaura.aurafn, parts.inspectable.getstatus = comfort, status
    parts.sleeper.watchlight = true
    parts.sleeper:SetResistance(2)

    parts.trader.deleteitemonaccept, parts.trader.onrefuse = false, refuse
    parts.trader:SetAcceptTest(function(_, item)
        return villager.is_hat(item) or (parts.eater:CanEat(item) and spec.wants(inst, item))
    end)
    function parts.trader.onaccept(_, giver, item)
        if parts.eater:CanEat(item) then
            spec.onfed(inst, giver, item)
        end
        villager.try_on(inst, item)
    end
end

return villager
