-- Wander: rests and strolls by turns, heading home whenever it is more than `max_dist` away.
--   RUNNING  always
local homebound = require("behaviours/shared/homebound")
local openground = require("behaviours/shared/openground")

local DEFAULT_TIMES = { minwalktime = 2, randwalktime = 3, minwaittime = 1, randwaittime = 3 }

---@class Wander: BehaviourNode
Wander = Class(
    BehaviourNode,
    function(self, inst, homelocation, max_dist, times, getdirectionFn, setdirectionFn, checkpointFn, data)
        BehaviourNode._ctor(self, "Wander")
        self.inst, self.homepos, self.maxdist, self.far_from_home = inst, homelocation, max_dist, false
        self.getdirectionFn, self.setdirectionFn, self.checkpointFn = getdirectionFn, setdirectionFn, checkpointFn

        times, data = times or {}, data or {}
        self.times = { no_wait_time = times.no_wait_time }
        for name, default in pairs(DEFAULT_TIMES) do
            self.times[name] = times[name] or default
        end
        self.wander_dist = data.wander_dist or 12
        self.offest_attempts = data.offest_attempts or 8 -- the game's spelling
        self.should_run, self.ignore_walls = data.should_run, data.ignore_walls
        self.leashwhengoinghome = data.leashwhengoinghome
    end
)

Wander.GetHomePos = homebound.home
Wander.GetDistFromHomeSq = homebound.distance_sq
Wander.GetMaxDistSq = homebound.limit_sq

---@return boolean
function Wander:IsFarFromHome()
    local gap_sq = self:GetDistFromHomeSq()
    return gap_sq ~= nil and gap_sq > self:GetMaxDistSq()
end

---@return string
function Wander:DBString()
    local left = (self.waittime or 0) - GetTime()
    return ("%s for %2.2f, %s"):format(self.walking and "walk" or "wait", left, homebound.describe(self))
end

---@param t number seconds until the next change between resting and strolling
function Wander:Wait(t)
    self.waittime = GetTime() + t
    self:Sleep(t)
end

function Wander:HoldPosition()
    self.walking = false
    self.inst.components.locomotor:Stop()
    self:Wait(self.times.minwaittime + self.times.randwaittime * math.random())
end

local function stroll(self, run)
    local inst = self.inst
    local from = inst:GetPosition()
    local wish = self.getdirectionFn and self.getdirectionFn(inst) or math.random() * 2 * math.pi
    local distance = FunctionOrValue(self.wander_dist, inst)
    local offset, angle =
        openground.find(inst, from, wish, distance, self.offest_attempts, self.ignore_walls, self.checkpointFn)
    if angle and self.setdirectionFn then
        self.setdirectionFn(inst, angle)
    end
    if offset then
        inst.components.locomotor:GoToPoint(from + offset, nil, run)
    else
        inst.components.locomotor:WalkInDirection(wish / DEGREES, run)
    end
end

function Wander:PickNewDirection()
    self.walking, self.far_from_home = true, self:IsFarFromHome()
    local run = FunctionOrValue(self.should_run, self.inst)
    if self.far_from_home then
        self.inst.components.locomotor:GoToPoint(self:GetHomePos(), nil, run)
    else
        stroll(self, run)
    end
    self:Wait(self.times.minwalktime + self.times.randwalktime * math.random())
end

local function end_walk(self)
    if self.times.no_wait_time or (self.leashwhengoinghome and self:IsFarFromHome()) then
        self:PickNewDirection()
    else
        self:HoldPosition()
    end
end

function Wander:Visit()
    if self.status == READY then
        self.status = RUNNING
        self:HoldPosition()
    elseif self.status == RUNNING then
        local left = self.waittime - GetTime()
        if not self.walking and (left < 0 or self:IsFarFromHome()) then
            self:PickNewDirection()
        elseif self.walking and (left < 0 or not self.inst.components.locomotor:WantsToMoveForward()) then
            end_walk(self)
        else
            self:Sleep(left)
        end
    end
end
