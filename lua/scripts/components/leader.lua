local order = require("util/order")
local roster = require("components/shared/roster")
local call = require("components/shared/upkeep").call

local REACTIONS = {
    attacked = function(inst, data)
        inst.components.leader:OnAttacked(data.attacker)
    end,
    newcombattarget = function(inst, data)
        inst.components.leader:OnNewTarget(data.target)
    end,
    death = function(inst)
        inst.components.leader:RemoveAllFollowersOnDeath()
    end,
}

---Has followers, who join in its fights.
---@class Leader
---@field followers table<EntityScript, true>
local Leader = Class(function(self, inst)
    self.inst = inst
    self.followers, self.numfollowers = {}, 0
    function self._onfollowerdied(follower)
        self:RemoveFollower(follower)
    end
    for event, react in pairs(REACTIONS) do
        inst:ListenForEvent(event, react)
    end
end)

function Leader:OnRemoveFromEntity()
    for event, react in pairs(REACTIONS) do
        self.inst:RemoveEventCallback(event, react)
    end
    self:RemoveAllFollowers()
end

---@param follower EntityScript
function Leader:AddFollower(follower)
    if self.followers[follower] or not follower.components.follower then
        return
    end
    self.followers[follower], self.numfollowers = true, self.numfollowers + 1
    follower.components.follower:SetLeader(self.inst)
    self.inst:ListenForEvent("death", self._onfollowerdied, follower)
    follower:PushEvent("startfollowing", { leader = self.inst })
    call(self.onfolloweradded, self.inst, follower)
end

---@param follower EntityScript?
function Leader:RemoveFollower(follower)
    if not self.followers[follower or false] then
        return
    end
    self.followers[follower], self.numfollowers = nil, self.numfollowers - 1
    self.inst:RemoveEventCallback("death", self._onfollowerdied, follower)
    call(self.onremovefollower, self.inst, follower)
    follower:PushEvent("stopfollowing", { leader = self.inst })
    local theirs = follower.components.follower
    if theirs and theirs.leader == self.inst then
        theirs:SetLeader(nil)
    end
end

---@param tag string? Without it, all of them.
---@return EntityScript[] followers Oldest first.
function Leader:GetFollowersByTag(tag)
    local found = {}
    for follower in order.pairs(self.followers) do
        found[#found + 1] = (tag == nil or follower:HasTag(tag)) and follower or nil
    end
    return found
end

---@param tag string?
---@param test (fun(follower: EntityScript): boolean)?
function Leader:RemoveFollowersByTag(tag, test)
    for _, follower in ipairs(self:GetFollowersByTag(tag)) do
        if test == nil or test(follower) then
            self:RemoveFollower(follower)
        end
    end
end

function Leader:RemoveAllFollowers()
    self:RemoveFollowersByTag(nil)
end

function Leader:RemoveAllFollowersOnDeath()
    self:RemoveFollowersByTag(nil, function(follower)
        return not follower.components.follower.keepdeadleader
    end)
end

---@return integer
function Leader:CountFollowers(tag)
    return #self:GetFollowersByTag(tag)
end

---@return integer
function Leader:GetNumFollowers()
    return self.numfollowers
end

---@return boolean
function Leader:IsFollower(other)
    return self.followers[other] == true
end

local function any_follower(self, test)
    for follower in pairs(self.followers) do
        if test(follower) then
            return true
        end
    end
    return false
end

---@return boolean
function Leader:IsBeingFollowedBy(prefab)
    return any_follower(self, function(follower)
        return follower.prefab == prefab
    end)
end

---@return boolean
function Leader:IsTargetedByFollowers(target)
    return any_follower(self, function(follower)
        return follower.components.combat and follower.components.combat:TargetIs(target)
    end)
end

---@param target EntityScript?
function Leader:OnNewTarget(target)
    for follower in order.pairs(self.followers) do
        if follower.components.combat and follower.components.follower.canaccepttarget then
            follower.components.combat:SuggestTarget(target)
        end
    end
end

---@param attacker EntityScript?
function Leader:OnAttacked(attacker)
    if attacker and attacker ~= self.inst and not self:IsFollower(attacker) then
        self:OnNewTarget(attacker)
    end
end

function Leader:OnSave()
    local guids = roster.guids(self.followers)
    return guids and { followers = guids }, guids
end

function Leader:LoadPostPass(newents, data)
    for _, follower in ipairs(roster.restored(data.followers, newents)) do
        self:AddFollower(follower)
    end
end

---@return string
function Leader:GetDebugString()
    return "followers: " .. self.numfollowers
end

return Leader
