-- Keeps the roll of the world's deer herd. The herd does not arrive by itself: `DebugSummonHerd` brings one.
local roster = require("components/shared/roster")

local HERD_SIZE, HERD_RADIUS = 5, 4

---@class DeerHerdSpawner
local DeerHerdSpawner = Class(function(self, inst)
    self.inst, self.deer = inst, {}
    function self._onlost(deer)
        self.deer[deer] = nil
    end
end)

---@return table<EntityScript, boolean> # each deer, and whether it is with the herd at present
function DeerHerdSpawner:GetDeer()
    return self.deer
end

local function enrol(self, deer)
    self.deer[deer] = true
    self.inst:ListenForEvent("onremove", self._onlost, deer)
    self.inst:ListenForEvent("death", self._onlost, deer)
end

---@param pos Vector3
---@param center Vector3 the middle of the herd
function DeerHerdSpawner:SpawnDeer(pos, center)
    local deer = SpawnPrefab("deer")
    deer.Transform:SetPosition(pos:Get())
    deer.components.knownlocations:RememberLocation("herdoffset", pos - center)
    enrol(self, deer)
end

local function summon(world, self)
    local centre = AllPlayers[1] and AllPlayers[1]:GetPosition() or Vector3(0, 0, 0)
    centre = centre + (FindWalkableOffset(centre, 2 * math.pi * math.random(), 35, 12) or Vector3(0, 0, 0))
    for place = 1, HERD_SIZE do
        local angle = 2 * math.pi * place / HERD_SIZE
        self:SpawnDeer(centre + Vector3(math.cos(angle), 0, math.sin(angle)) * HERD_RADIUS, centre)
    end
    world.components.deerherding:Init(centre, self)
end

---@param time number? seconds from now
function DeerHerdSpawner:DebugSummonHerd(time)
    self.inst:DoTaskInTime(time or 1, summon, self)
end

function DeerHerdSpawner:OnSave()
    local guids = roster.guids(self.deer)
    return guids and { _activedeer = guids }, guids
end

function DeerHerdSpawner:LoadPostPass(newents, data)
    for _, deer in ipairs(roster.restored(data._activedeer, newents)) do
        enrol(self, deer)
    end
end

return DeerHerdSpawner
