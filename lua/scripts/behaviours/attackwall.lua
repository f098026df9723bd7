-- AttackWall: takes one swing at a wall directly ahead.
--   FAILED   no wall is ahead, it is already down, or the attack cannot start
--   SUCCESS  the attack has started
local halt = require("behaviours/shared/halt")
local tracking = require("behaviours/shared/tracking")

local ATTACKWALL_MUST_TAGS = { "wall" }
local REACH = 1.5
local HALF_CONE = 30

---@class AttackWall: BehaviourNode
AttackWall = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "AttackWall")
    self.inst = inst
end)

function AttackWall:__tostring()
    return "target " .. tostring(self.target)
end

local function blocks_the_way(wall, inst)
    local bearing = inst:GetAngleToPoint(wall.Transform:GetWorldPosition()) - inst.Transform:GetRotation()
    return math.abs((bearing + 180) % 360 - 180) < HALF_CONE and inst.components.combat:CanTarget(wall)
end

function AttackWall:Visit()
    local inst = self.inst
    if self.status == READY then
        self.target = FindEntity(inst, REACH + inst:GetPhysicsRadius(0), blocks_the_way, ATTACKWALL_MUST_TAGS)
        if not self.target then
            self.status = FAILED
            return
        end
        self.done = false
        halt(self, RUNNING)
    end

    if self.status ~= RUNNING then
        return
    elseif tracking.is_gone(self.target) then
        halt(self, FAILED)
    else
        self.status = inst.components.combat:TryAttack(self.target) and SUCCESS or FAILED
        self:Sleep(1)
    end
end
