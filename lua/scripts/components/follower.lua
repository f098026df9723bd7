local upkeep = require("components/shared/upkeep")

local CATCH_UP_BEYOND, CATCH_UP_TO = 40, 30

local function on_attacked(inst, data)
    local self = inst.components.follower
    if data and data.attacker and data.attacker == self.leader and not self.keepleaderonattacked then
        self:SetLeader(nil)
    end
end

---Follows a leader, for good or for as long as its loyalty lasts.
---@class Follower
---@field leader EntityScript?
---@field maxfollowtime number? The most loyalty that it can hold, in seconds.
---@field targettime number? When its loyalty ends.
local Follower = Class(function(self, inst)
    self.inst = inst
    self.canaccepttarget = true
    function self.OnLeaderRemoved()
        self:SetLeader(nil)
    end
    inst:ListenForEvent("attacked", on_attacked)
end)

---@return EntityScript? leader For a follower of an item, whoever carries the item.
function Follower:GetLeader()
    local item = self.leader and self.leader.components.inventoryitem
    return item and item:GetGrandOwner() or self.leader
end

---@param leader EntityScript?
function Follower:SetLeader(leader)
    local inst, old = self.inst, self.leader
    if leader == old then
        return
    end
    self.leader = nil
    if old then
        inst:RemoveEventCallback("onremove", self.OnLeaderRemoved, old)
        self:CancelLoyaltyTask()
        if old.components.leader then
            old.components.leader:RemoveFollower(inst)
        end
    end
    self.leader = leader
    if leader then
        inst:ListenForEvent("onremove", self.OnLeaderRemoved, leader)
        if leader.components.leader then
            leader.components.leader:AddFollower(inst)
        end
    end
    inst:PushEvent("leaderchanged", { new = leader, old = old })
    upkeep.call(self.OnChangedLeader, inst, leader, old)
end

---@return number
function Follower:GetLoyaltyPercent()
    return self.targettime and self.maxfollowtime and (self.targettime - GetTime()) / self.maxfollowtime or 0
end

local function loyalty_ends(_, self)
    self:StopFollowing()
end

local function stay_loyal_for(self, seconds)
    self:CancelLoyaltyTask()
    self.targettime, self.task = GetTime() + seconds, self.inst:DoTaskInTime(seconds, loyalty_ends, self)
end

---@param seconds number
function Follower:AddLoyaltyTime(seconds)
    if self.neverexpire then
        return
    end
    local chief = self.leader and self.leader.components.leader
    local left = math.max(0, (self.targettime or 0) - GetTime())
    stay_loyal_for(
        self,
        math.min(left + seconds * (chief and chief.loyaltyeffectiveness or 1), self.maxfollowtime or 0)
    )
    self.inst:PushEvent("gainloyalty", { leader = self.leader })
end

function Follower:CancelLoyaltyTask()
    upkeep.cancel(self, "task")
    self.targettime = nil
end

function Follower:StopFollowing()
    if self.inst:IsValid() and not self.neverexpire then
        self:CancelLoyaltyTask()
        self.inst:PushEvent("loseloyalty", { leader = self.leader })
        self:SetLeader(nil)
    end
end

---@return boolean
function Follower:IsNearLeader(distance)
    return self.leader ~= nil and self.inst:IsNear(self.leader, distance)
end

---@return boolean
function Follower:IsLeaderSame(other)
    local theirs = other.components.follower
    return self.leader ~= nil and theirs ~= nil and theirs:GetLeader() == self:GetLeader()
end

function Follower:KeepLeaderOnAttacked()
    self.keepleaderonattacked = true
end

function Follower:LoseLeaderOnAttacked()
    self.keepleaderonattacked = nil
end

function Follower:DisableLeashing()
    self.noleashing = true
end

function Follower:EnableLeashing()
    self.noleashing = nil
end

Follower.StopLeashing, Follower.StartLeashing = Follower.DisableLeashing, Follower.EnableLeashing

local function catch_up(inst, self)
    local leader = self:GetLeader()
    if leader and inst:IsAsleep() and not inst:IsInLimbo() and not inst:IsNear(leader, CATCH_UP_BEYOND) then
        local origin = leader:GetPosition()
        local spot = origin + (inst:GetPosition() - origin):GetNormalized() * CATCH_UP_TO
        inst.Transform:SetPosition((TheWorld.Map:IsPassableAtPoint(spot:Get()) and spot or origin):Get())
    end
end

---A player's follower that is left behind is moved to just out of sight.
function Follower:OnEntitySleep()
    local leader = not self.noleashing and self:GetLeader()
    if leader and leader:HasTag("player") then
        self.inst:DoTaskInTime(0, catch_up, self)
    end
end

function Follower:LongUpdate(dt)
    if self.targettime and self.targettime - GetTime() > dt then
        stay_loyal_for(self, self.targettime - GetTime() - dt)
    elseif self.targettime then
        self:StopFollowing()
    end
end

function Follower:OnRemoveEntity()
    self:SetLeader(nil)
end

function Follower:OnRemoveFromEntity()
    self:SetLeader(nil)
    self:CancelLoyaltyTask()
    self.inst:RemoveEventCallback("attacked", on_attacked)
end

function Follower:OnSave()
    return self.targettime and { time = self.targettime - GetTime() }
end

function Follower:OnLoad(data)
    if data.time then
        stay_loyal_for(self, data.time)
    end
end

---@return string
function Follower:GetDebugString()
    return ("following %s, loyalty %.0f%%"):format(tostring(self.leader), 100 * self:GetLoyaltyPercent())
end

return Follower
