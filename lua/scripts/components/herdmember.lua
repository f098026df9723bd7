-- Makes a creature join a herd, or found one if none has gathered it in time.
local settag = require("util/settag")
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

-- Longer than a herd's slowest update, so that one nearby gets the first chance.
local FOUNDING_DELAY = 8.1
local REJOINING_DELAY = 5

local function on_due(_, self)
    self.task = nil
    self:CreateHerd()
end

local function found_herd_in(self, delay)
    upkeep.cancel(self, "task")
    self.task = self.inst:DoTaskInTime(delay, on_due, self)
end

---@class HerdMember
local HerdMember = Class(function(self, inst)
    self.inst = inst
    self.enabled, self.herdprefab = true, "beefaloherd"
    found_herd_in(self, FOUNDING_DELAY)
end, nil, { enabled = settag("herdmember") })

setters(HerdMember, { SetHerd = "herd", SetHerdPrefab = "herdprefab" })

---@return EntityScript?
function HerdMember:GetHerd()
    return self.herd
end

local function in_herd(self)
    return self.herd ~= nil and self.herd:IsValid()
end

function HerdMember:CreateHerd()
    local herd = self.enabled and not in_herd(self) and not upkeep.is_dead(self.inst) and SpawnPrefab(self.herdprefab)
    if herd then
        herd.Transform:SetPosition(self.inst.Transform:GetWorldPosition())
        if herd.components.herd then
            herd.components.herd:GatherNearbyMembers()
        end
    end
end

function HerdMember:Leave()
    if in_herd(self) then
        self.herd.components.herd:RemoveMember(self.inst)
    end
    if self.enabled then
        found_herd_in(self, REJOINING_DELAY)
    end
end

---@param enabled boolean
function HerdMember:Enable(enabled)
    self.enabled = enabled
    if not (enabled and in_herd(self)) then
        self:Leave()
    end
end

function HerdMember:OnRemoveFromEntity()
    self:Enable(false)
    upkeep.cancel(self, "task")
end

---@return string
function HerdMember:GetDebugString()
    return "herd: " .. tostring(self.herd) .. (self.enabled and "" or " disabled")
end

return HerdMember
