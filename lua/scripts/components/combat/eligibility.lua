-- Who may fight whom.
local Eligibility = {}

local function leader_of(inst)
    return inst.components.follower and inst.components.follower:GetLeader()
end

local function is_player(inst)
    return inst ~= nil and inst:HasTag("player")
end

---Whether the target is something that this entity could fight at all.
---@return boolean
function Eligibility:IsValidTarget(target)
    local inst = self.inst
    if not target or target == inst or not (target:IsValid() and target.entity:IsVisible()) then
        return false
    end
    local health = target.components.health
    if
        not (target.components.combat and health)
        or health:IsDead()
        or target:HasAnyTag("playerghost", "spawnprotection")
    then
        return false
    elseif target:HasTag("shadow") and not (inst.components.sanity or inst:HasTag("crazy")) then
        return false
    elseif is_player(inst) and is_player(target) and not TheNet:GetPVPEnabled() then
        return false
    end
    local _, height = target.Transform:GetWorldPosition()
    return height <= self.attackrange
end

---Whether this entity would pick a fight with the target now.
---@return boolean
function Eligibility:CanTarget(target)
    local health = self.inst.components.health
    local panicking = self.panic_thresh and health and health:GetPercent() < self.panic_thresh
    return not panicking
        and self:IsValidTarget(target)
        and not target:HasAnyTag("INLIMBO", "notarget", "debugnoattack", "invisible")
        and target.components.combat:CanBeAttacked(self.inst)
end

---@param attacker table?
---@return boolean
function Eligibility:CanBeAttacked(attacker)
    local inst = self.inst
    if inst:HasAnyTag("playerghost", "flight", "noattack", "invisible") then
        return false
    elseif attacker == nil or attacker == inst then
        return true
    elseif is_player(attacker) and inst:HasTag("noplayertarget") then
        return false
    elseif is_player(inst) and not TheNet:GetPVPEnabled() then
        local leader = leader_of(attacker)
        return not (is_player(attacker) or (leader ~= inst and is_player(leader) and not self:TargetIs(attacker)))
    end
    return true
end

---@return boolean
function Eligibility:ShouldAggro(target, ignore_forbidden)
    if target == nil or (self.shouldaggrofn and not self.shouldaggrofn(self.inst, target)) then
        return false
    end
    for _, tag in ipairs(not ignore_forbidden and self.forbiddenaggrotags or {}) do
        if target:HasTag(tag) then
            return false
        end
    end
    local avoided = target.components.combat and target.components.combat.shouldavoidaggro
    return not (avoided and avoided[self.inst]) and not target:HasTag("stealth")
end

---Keeps one entity from taking this one as its target.
function Eligibility:SetShouldAvoidAggro(other)
    self.shouldavoidaggro = self.shouldavoidaggro or {}
    self.shouldavoidaggro[other] = true
end

function Eligibility:RemoveShouldAvoidAggro(other)
    if self.shouldavoidaggro then
        self.shouldavoidaggro[other] = nil
    end
end

---@param tag string
function Eligibility:AddNoAggroTag(tag)
    self.forbiddenaggrotags = self.forbiddenaggrotags or {}
    table.insert(self.forbiddenaggrotags, tag)
end

---@param tag string
function Eligibility:RemoveNoAggroTag(tag)
    table.removearrayvalue(self.forbiddenaggrotags or {}, tag)
end

---Whether the other is on this entity's side, whatever it is doing now.
---@return boolean
function Eligibility:CanBeAlly(other)
    local inst = self.inst
    local side, other_side = leader_of(inst) or inst, leader_of(other) or other
    if side == other_side or side == other or other_side == inst then
        return true
    end
    return is_player(side) and (other:HasTag("companion") or (is_player(other_side) and not TheNet:GetPVPEnabled()))
end

---@return boolean
function Eligibility:IsAlly(other)
    local combat = other.components.combat
    return self:CanBeAlly(other) and not (combat and combat:TargetIs(self.inst))
end

---@return boolean
function Eligibility:TargetHasFriendlyLeader(target)
    local leader, theirs = leader_of(self.inst), leader_of(target)
    return leader ~= nil
        and (leader == target or leader == theirs or (is_player(theirs) and not TheNet:GetPVPEnabled()))
end

return Eligibility
