-- An unseen entity that gathers creatures, drifts to their centre, and tells them where that is (location "herd").
local order = require("util/order")
local roster = require("components/shared/roster")
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local PERIOD, PERIOD_SPREAD = 6, 2
local HERD_TAGS, MEMBER_TAGS = { "herd" }, { "herdmember" }
local TOO_BIG_TO_ABSORB = 4
local LOSS_EVENTS = { "onremove", "death" }

local function on_tick(_, self)
    self:OnUpdate()
end

---@class Herd
local Herd = Class(function(self, inst)
    self.inst = inst
    self.members, self.membercount, self.maxsize = {}, 0, 12
    self.updatepos, self.updateposincombat = true, false
    function self._onmemberkilled(member)
        self:RemoveMember(member)
    end
    self.task = inst:DoPeriodicTask(PERIOD + PERIOD_SPREAD * math.random(), on_tick, nil, self)
end)

setters(Herd, {
    SetGatherRange = "gatherrange",
    SetUpdateRange = "updaterange",
    SetMaxSize = "maxsize",
    SetOnEmptyFn = "onempty",
    SetOnFullFn = "onfull",
    SetAddMemberFn = "addmember",
    SetRemoveMemberFn = "removemember",
})

---@param tag string?
function Herd:SetMemberTag(tag)
    self.membertag, self.membersearchtags = tag, tag and { "herdmember", tag }
end

---@return boolean
function Herd:IsFull()
    return self.membercount >= self.maxsize
end

local function tell_position(member, position)
    if member.components.knownlocations then
        member.components.knownlocations:RememberLocation("herd", position)
    end
end

local function set_membership(self, member, joined)
    local inst = self.inst
    self.members[member], self.membercount = joined or nil, self.membercount + (joined and 1 or -1)
    for _, event in ipairs(LOSS_EVENTS) do
        inst[joined and "ListenForEvent" or "RemoveEventCallback"](inst, event, self._onmemberkilled, member)
    end
    tell_position(member, joined and inst:GetPosition() or nil)
    if member.components.herdmember then
        member.components.herdmember:SetHerd(joined and inst or nil)
    end
end

---@param inst EntityScript
function Herd:AddMember(inst)
    if not self.members[inst] then
        set_membership(self, inst, true)
        upkeep.call(self.addmember, self.inst, inst)
        upkeep.call(self.membercount == self.maxsize and self.onfull, self.inst)
    end
end

---@param inst EntityScript
function Herd:RemoveMember(inst)
    if self.members[inst] then
        set_membership(self, inst, false)
        upkeep.call(self.removemember, self.inst, inst)
        upkeep.call(self.membercount == 0 and self.onempty, self.inst)
    end
end

local function nearby(self, tags)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    return self.gatherrange and TheSim:FindEntities(x, y, z, self.gatherrange, tags) or {}
end

local function is_stray(creature)
    local member, known = creature.components.herdmember, creature.components.knownlocations
    return member
        and not member:GetHerd()
        and not (known and known:GetLocation("herd"))
        and not upkeep.is_dead(creature)
end

function Herd:GatherNearbyMembers()
    for _, creature in ipairs(self:IsFull() and {} or nearby(self, self.membersearchtags or MEMBER_TAGS)) do
        if not self:IsFull() and is_stray(creature) then
            self:AddMember(creature)
        end
    end
end

local function can_absorb(self, other)
    return other ~= self
        and other.membertag == self.membertag
        and other.membercount < TOO_BIG_TO_ABSORB
        and other.membercount + self.membercount <= self.maxsize
end

function Herd:MergeNearbyHerds()
    for _, entity in ipairs((self.nomerging or self:IsFull()) and {} or nearby(self, HERD_TAGS)) do
        local other = entity.components.herd
        if other and can_absorb(self, other) then
            local members = order.keys(other.members)
            entity:Remove()
            for _, member in ipairs(members) do
                self:AddMember(member)
            end
        end
    end
end

local function pulls_on_herd(self, member)
    local combat = member.components.combat
    return (self.updateposincombat or not (combat and combat.target)) and member:IsNear(self.inst, self.updaterange)
end

local function centre_of(self)
    local sum, count = Vector3(0, 0, 0), 0
    for _, member in ipairs(order.keys(self.members)) do
        if self.membertag and not member:HasTag(self.membertag) then
            self:RemoveMember(member)
        elseif pulls_on_herd(self, member) then
            sum, count = sum + member:GetPosition(), count + 1
        end
    end
    return count > 0 and sum / count or nil
end

function Herd:OnUpdate()
    local inst = self.inst
    self:GatherNearbyMembers()
    self:MergeNearbyHerds()
    local centre = self.updaterange and centre_of(self)
    if not inst:IsValid() then
        return
    end
    local position = self.updatepos and (upkeep.call(self.updateposfn, inst) or centre)
    if position then
        inst.Transform:SetPosition(position.x, 0, position.z)
    end
    position = inst:GetPosition()
    for member in pairs(self.members) do
        tell_position(member, position)
    end
end

function Herd:OnSave()
    local members = roster.guids(self.members)
    return { members = members }, members
end

function Herd:LoadPostPass(newents, savedata)
    for _, member in ipairs(roster.restored(savedata.members, newents)) do
        self:AddMember(member)
    end
end

function Herd:OnRemoveEntity()
    for _, member in ipairs(order.keys(self.members)) do
        set_membership(self, member, false)
        upkeep.call(self.removemember, self.inst, member)
    end
end

function Herd:OnRemoveFromEntity()
    upkeep.cancel(self, "task")
    self:OnRemoveEntity()
end

---@return string
function Herd:GetDebugString()
    return ("members: %d membertag: %s"):format(self.membercount, tostring(self.membertag))
end

return Herd
