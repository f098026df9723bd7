-- The per-tick work of a locomotor. Far from its goal it coasts: it keeps its heading for a few ticks without
-- asking the engine anything, until its orders, its speed multipliers or its state change.
local Steering = {}

local sqrt, atan2, floor = math.sqrt, math.atan2, math.floor
local DEGREES_PER_RADIAN = 180 / math.pi
local MOST_COASTING_TICKS = 6
-- How fast an entity that is being approached is assumed able to close the gap.
local ONCOMING_SPEED = 10

local function arrive(self)
    local inst, dest, action = self.inst, self.dest, self.bufferedaction
    inst:PushEvent("onreachdestination", { target = dest.inst, pos = Vector3(dest:GetPoint()) })
    if self.atdestfn then
        self.atdestfn(inst)
    end
    if action and action == self.bufferedaction then
        -- The action is the entity's now, so stopping must not fail it.
        self.bufferedaction = nil
        if action ~= inst.bufferedaction then
            if not action.action.skip_locomotor_facing then
                inst:FacePoint(dest:GetPoint())
            end
            inst:PushBufferedAction(action)
        end
    end
    if self.dest == dest then
        self:Stop()
    end
end

---Whether to stop and act. An attacker that is in range but not yet ready waits where it is.
local function has_arrived(self, in_range)
    local action, combat = self.bufferedaction, self.inst.components.combat
    if action == nil then
        return in_range
    elseif action.action == ACTIONS.ATTACK and combat and action.target then
        local ready, invalid, cooling = combat:LocomotorCanAttack(in_range, action.target)
        self.wantstomoveforward = not (ready and cooling)
        return ready and not cooling, invalid
    elseif action.action.customarrivecheck then
        return action.action.customarrivecheck(self.inst, self.dest)
    end
    return in_range
end

---Turns toward the destination or arrives at it. Returns the ticks that can pass before the next look is due.
local function steer(self, dest, speed, dt, can_turn)
    local inst = self.inst
    local health = inst.components.health
    if not dest:IsValid() or (health and health.currenthealth <= 0) then
        self:Clear()
        return 0
    end
    local x, _, z = inst.Transform:GetWorldPosition()
    local goal_x, _, goal_z = dest:GetPoint()
    local dx, dz, stride = goal_x - x, goal_z - z, speed * dt
    local distance = sqrt(dx * dx + dz * dz)
    local gap = distance - self.arrive_dist

    local arrived, invalid = has_arrived(self, gap <= 0 or distance <= stride / 2)
    if invalid then
        self:Stop()
        self:Clear()
        return 0
    elseif arrived then
        arrive(self)
        return 0
    end

    local corner = self.path and self:NextCorner(x, z, self.arrive_step_dist + stride)
    if corner then
        dx, dz = corner.x - x, corner.z - z
        gap = math.min(gap, sqrt(dx * dx + dz * dz) - stride)
    end
    if can_turn then
        inst.Transform:SetRotation(atan2(-dz, dx) * DEGREES_PER_RADIAN)
    end
    if self.path and self.path.handle or self.bufferedaction and self.bufferedaction.action == ACTIONS.ATTACK then
        return 0
    end
    -- Half the gap, since a scaled entity outruns its nominal speed.
    return floor(gap / (2 * stride + (dest.inst and ONCOMING_SPEED * dt or 0) + 1e-9))
end

---Spares an action that needs no walk the wait for the next tick.
function Steering:ActIfWithinReach()
    steer(self, self.dest, 0, 0, false)
end

---@param dt number
function Steering:OnUpdate(dt)
    local inst, coasting = self.inst, self.coasting
    local sg = inst.sg
    local state = sg and sg.currentstate
    if coasting > 0 and state == self.coaststate then
        self.coasting = coasting - 1
        return
    end

    if self.readsground or self.triggerscreep or self.fasteroncreep then
        self:UpdateGroundSpeedMultiplier()
    end
    local speed = (self.isrunning and self:RunSpeed() or self.walkspeed) * self:GetSpeedMultiplier()
    local ticks, dest = MOST_COASTING_TICKS, self.dest
    if dest then
        ticks = steer(self, dest, speed, dt, sg == nil or sg.tags.canrotate)
        if not (self.isupdating and inst:IsValid()) then
            return
        end
    end

    local tags = sg and sg.tags
    local moving, wants_to_move = tags and tags.moving or false, self.wantstomoveforward or false
    if moving ~= wants_to_move or (moving and (not tags.running) ~= not self.wantstorun) then
        self.coasting = 0
        inst:PushEvent("locomote")
        return
    elseif not (moving or self.dest) then
        self:StopUpdatingInternal()
        return
    end

    if speed ~= self.motorspeed and inst.Physics and inst.Physics:GetMotorSpeed() > 0 then
        self:SetMotorSpeed(speed)
    end
    self.coaststate = state
    self.coasting = self.tempgroundspeedmultiplier and 0 or ticks < MOST_COASTING_TICKS and ticks or MOST_COASTING_TICKS
end

return Steering
