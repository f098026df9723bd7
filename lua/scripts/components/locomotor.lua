local Dest = require("components/locomotor/dest")

local ARRIVE_STEP = 0.15

---Takes an entity to places and to the targets of its actions. It only wants to move, and says so with the
---"locomote" event; the stategraph decides, and starts the motor with WalkForward or RunForward.
---@class LocoMotor
---@field dest Dest?
---@field bufferedaction BufferedAction? Handed to the entity on arrival.
---@field pathcaps { allowocean: boolean?, ignoreLand: boolean?, ignorewalls: boolean? }?
local LocoMotor = Class(function(self, inst)
    self.inst = inst
    self.walkspeed, self.runspeed = TUNING.WILSON_WALK_SPEED, TUNING.WILSON_RUN_SPEED
    self.throttle, self.externalspeedmultiplier, self.groundspeedmultiplier = 1, 1, 1
    self.slowmultiplier, self.fastmultiplier = 0.6, 1.3
    self.enablegroundspeedmultiplier, self.triggerscreep = true, true
    self.faster_on_tiles = {}
    self.arrive_dist, self.arrive_step_dist = ARRIVE_STEP, ARRIVE_STEP
    self.isrunning = false
    self.coasting = 0
    inst:AddTag("locomotor")
end)

require("util/include")(
    LocoMotor,
    "components/locomotor/speed",
    "components/locomotor/paths",
    "components/locomotor/steering"
)

require("util/setters")(LocoMotor, {
    SetAllowPlatformHopping = "allow_platform_hopping",
    SetFasterOnCreep = "fasteroncreep",
    SetReachDestinationCallback = "atdestfn",
    SetSlowMultiplier = "slowmultiplier",
    SetTriggersCreep = "triggerscreep",
})

function LocoMotor:StartUpdatingInternal()
    self.coasting = 0
    if not self.isupdating then
        self.isupdating = true
        if not self.inst:IsAsleep() then
            self.inst:StartUpdatingComponent(self)
        end
    end
end

function LocoMotor:StopUpdatingInternal()
    self.isupdating = nil
    self:ResetPath()
    self.inst:StopUpdatingComponent(self)
end

function LocoMotor:OnEntitySleep()
    self:Stop()
end

function LocoMotor:OnEntityWake()
    if self.isupdating then
        self.inst:StartUpdatingComponent(self)
    end
end

function LocoMotor:OnRemoveEntity()
    self:ResetPath()
end

function LocoMotor:OnRemoveFromEntity()
    self:ResetPath()
    self.inst:RemoveTag("locomotor")
end

---@param speed number
function LocoMotor:SetMotorSpeed(speed)
    self.motorspeed = speed
    self.inst.Physics:SetMotorVel(speed, 0, 0)
end

local function drive(self, running, direct)
    self.isrunning = running
    self.wantstomoveforward = direct or self.wantstomoveforward
    self:SetMotorSpeed(running and self:GetRunSpeed() or self:GetWalkSpeed())
    self:StartUpdatingInternal()
end

---@param direct boolean? Also want to move, so that the entity keeps going without a destination.
function LocoMotor:WalkForward(direct)
    drive(self, false, direct)
end

---@param direct boolean?
function LocoMotor:RunForward(direct)
    drive(self, true, direct)
end

---Stops the motor and keeps the destination.
function LocoMotor:StopMoving()
    self.isrunning, self.motorspeed = false, 0
    if self.inst.Physics then
        self.inst.Physics:Stop()
    end
end

local function forget_destination(self)
    self.dest, self.atdestfn, self.wantstomoveforward, self.wantstorun = nil, nil, nil, nil
    self.coasting = 0
end

---Forgets the destination, and fails the action that waited on it.
function LocoMotor:Clear()
    forget_destination(self)
    self:SetBufferedAction(nil)
end

---As in the game, an action that waited on the destination fails only when the next order displaces it.
---@param sgparams table? The data of the "locomote" event.
function LocoMotor:Stop(sgparams)
    local sg = self.inst.sg
    forget_destination(self)
    self.isrunning = false
    if not (self.softstop and sg and sg:HasStateTag("softstop")) then
        self:StopMoving()
    end
    self:StopUpdatingInternal()
    self.inst:PushEvent("locomote", sgparams)
end

---@param action BufferedAction?
function LocoMotor:SetBufferedAction(action)
    local abandoned = self.bufferedaction
    self.bufferedaction = action
    if abandoned and abandoned ~= action then
        abandoned:Fail()
    end
end

local function set_out(self, dest, arrive_dist, action, run)
    self:SetBufferedAction(action)
    self.dest, self.arrive_dist, self.throttle = dest, arrive_dist, 1
    self.wantstomoveforward, self.wantstorun = true, run
    if self.directdrive then
        drive(self, run or false)
    else
        self:FindPath()
    end
    self:StartUpdatingInternal()
    if action then
        self:ActIfWithinReach()
    end
end

local function extra_reach(self, action, dest)
    local extra = action and action.action.extra_arrive_dist
    return extra and extra(self.inst, dest, action) or 0
end

---@param target table
---@param action BufferedAction?
---@param run boolean?
function LocoMotor:GoToEntity(target, action, run)
    local dest, item = Dest(target), target.components.inventoryitem
    local body = item and item:GetGrandOwner() or target
    local reach = ARRIVE_STEP + body:GetPhysicsRadius(0) + self.inst:GetPhysicsRadius(0)
    if action then
        local least = action.distance or action.action.mindistance or 0
        reach = action.arrivedist or math.max(reach + extra_reach(self, action, dest), least)
    end
    set_out(self, dest, reach, action, run)
end

---@param pt Vector3? Without it, the action's point.
---@param action BufferedAction?
---@param run boolean?
---@param overridedest table? An entity to go to instead.
function LocoMotor:GoToPoint(pt, action, run, overridedest)
    local dest = Dest(overridedest, pt, action)
    local reach = action and (action.arrivedist or action.distance or action.action.mindistance) or 0
    set_out(self, dest, math.max(reach, ARRIVE_STEP) + extra_reach(self, action, dest), action, run)
end

local function is_done_on_the_spot(action)
    return action.action.instant
        or action.action.do_not_locomote
        or action.options.instant
        or (action.forced and action.action ~= ACTIONS.WALKTO)
        or not (action.target or action.pos)
end

---Goes to wherever the action takes place, and then starts it.
---@param action BufferedAction?
---@param run boolean?
function LocoMotor:PushAction(action, run)
    if action == nil then
        return
    end
    local inst = self.inst
    if action.action.pre_action_cb then
        action.action.pre_action_cb(action)
    end
    local possible, reason = action:TestForStart()
    if not possible then
        inst:PushEvent("actionfailed", { action = action, reason = reason })
        return
    end
    self:Clear()
    if is_done_on_the_spot(action) then
        inst:PushBufferedAction(action)
    elseif action.target then
        self:GoToEntity(action.target, action, run)
    else
        self:GoToPoint(nil, action, run)
    end
end

local function head(self, direction, run, throttle)
    self:SetBufferedAction(nil)
    self:ResetPath()
    self.dest, self.throttle = nil, throttle
    self.wantstomoveforward, self.wantstorun = true, run
    if self.inst.sg == nil or self.inst.sg:HasStateTag("canrotate") then
        self.inst.Transform:SetRotation(direction)
    end
    if self.directdrive then
        drive(self, run or false)
    end
    self:StartUpdatingInternal()
    self.inst:PushEvent("locomote")
end

---@param direction number Degrees.
---@param run boolean?
function LocoMotor:WalkInDirection(direction, run)
    head(self, direction, run, 1)
end

---@param direction number Degrees.
---@param throttle number? A fraction of full speed.
function LocoMotor:RunInDirection(direction, throttle)
    head(self, direction, true, throttle or 1)
end

---@param run boolean
function LocoMotor:SetShouldRun(run)
    self.wantstorun, self.coasting = run, 0
end

---@return boolean
function LocoMotor:WantsToRun()
    return self.wantstorun == true
end

---@return boolean
function LocoMotor:WantsToMoveForward()
    return self.wantstomoveforward == true
end

---@return boolean
function LocoMotor:HasDestination()
    return self.dest ~= nil
end

---@return string
function LocoMotor:GetDebugString()
    local gait = self.wantstomoveforward and (self.wantstorun and "running" or "walking") or "still"
    return self.dest and gait .. ": " .. tostring(self.dest) or gait
end

return LocoMotor
