-- Carries heat between entities: a burning one warms, thaws and hurts its neighbours; a heated one reaches its
-- flashpoint. It has a task only while it is spreading or cooling.
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local PERIOD = 0.5
local HIDDEN_TAGS = { "INLIMBO" }
local LEAST_SHARE = 0.1
local THAW_RATE = 0.25

---@class Propagator
local Propagator = Class(function(self, inst)
    self.inst = inst
    self.acceptsheat, self.flashpoint, self.currentheat, self.decayrate = false, 100, 0, 1
    self.spreading, self.propagaterange, self.heatoutput = false, 3, 5
    self.damages, self.damagerange, self.pvp_damagemod = false, 3, TUNING.PVP_DAMAGE_MOD
    self.heat_this_update = 0
    self:CalculateHeatCap()
end)

setters(Propagator, { SetOnFlashPoint = "onflashpoint" })

---Limits the heat taken in one update, so that catching fire takes two to eight of them, and usually nearer eight.
function Propagator:CalculateHeatCap()
    self.max_heat_this_update = self.flashpoint / (8 - 6 * (1 - math.random()) ^ 3)
end

local function on_tick(_, self)
    self:OnUpdate(PERIOD)
end

function Propagator:StartUpdating()
    self.task = self.task or self.inst:DoPeriodicTask(PERIOD, on_tick, PERIOD + 0.67 * math.random(), self)
end

function Propagator:StopUpdating()
    upkeep.cancel(self, "task")
end

local function end_delay(_, self)
    self.delay = nil
end

---Takes no heat for a while.
---@param time number
function Propagator:Delay(time)
    upkeep.cancel(self, "delay")
    self.delay = self.inst:DoTaskInTime(time, end_delay, self)
end

---@param source EntityScript? who started the fire
function Propagator:StartSpreading(source)
    self.source, self.spreading = source, true
    self:StartUpdating()
end

---@param reset? boolean take heat again
---@param heatpct? number the share of the flashpoint to restart from
function Propagator:StopSpreading(reset, heatpct)
    self.source, self.spreading = nil, false
    if reset then
        self.currentheat, self.pauseheating = (heatpct or 0) * self.flashpoint, nil
    end
end

local function is_controlled(fire)
    return fire and fire.components.burnable and fire.components.burnable:IsControlledBurn()
end

---@param amount number
---@param source? EntityScript a controlled burn warms, but sets nothing alight
function Propagator:AddHeat(amount, source)
    if self.delay or self.inst:HasTag("fireimmune") then
        return
    end
    self:StartUpdating()
    if self.heat_this_update > self.max_heat_this_update then
        return
    end
    self.heat_this_update, self.currentheat = self.heat_this_update + amount, self.currentheat + amount
    if self.currentheat > self.flashpoint then
        self.pauseheating = true
        upkeep.call(not is_controlled(source) and self.onflashpoint, self.inst)
    end
end

---Heats it past its flashpoint at once.
function Propagator:Flash()
    if self.acceptsheat and not self.pauseheating then
        self:AddHeat(self.flashpoint - math.min(0, self.currentheat) + 1)
    end
end

local function warm(self, other, share, dt)
    local propagator, freezable = other.components.propagator, other.components.freezable
    if propagator and propagator.acceptsheat and not propagator.pauseheating then
        propagator:AddHeat(self.heatoutput * share * dt, self.inst)
    end
    if freezable and (freezable.coldness > 0 or freezable:IsFrozen()) then
        freezable:AddColdness(-THAW_RATE * self.heatoutput * dt)
        if freezable:IsFrozen() and freezable.coldness <= 0 then
            freezable:Unfreeze()
        end
    end
end

local function scorch(self, other, dt)
    local health = other.components.health
    if health and other.components.propagator and health.vulnerabletoheatdamage ~= false then
        local by_player = self.source and self.source:HasTag("player")
        health:DoFireDamage(self.heatoutput * dt * (by_player and self.pvp_damagemod or 1))
    end
end

local function spread(self, dt)
    local inst = self.inst
    local season = TheWorld.state.isspring and TUNING.SPRING_FIRE_RANGE_MOD or 1
    local range, damage_range = self.propagaterange * season, self.damagerange * season
    local chills = inst.components.heater and inst.components.heater:IsEndothermic()
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, other in ipairs(TheSim:FindEntities(x, y, z, range, nil, HIDDEN_TAGS)) do
        local gap_sq = other:IsValid() and other:GetDistanceSqToPoint(x, y, z)
        if gap_sq and other ~= inst and not chills then
            warm(self, other, math.max(LEAST_SHARE, 1 - gap_sq / range ^ 2), dt)
        end
        if gap_sq and self.damages and gap_sq < damage_range ^ 2 and other:IsValid() then
            scorch(self, other, dt)
        end
    end
end

---@param dt number
function Propagator:OnUpdate(dt)
    self:CalculateHeatCap()
    self.heat_this_update = 0
    local cooling = math.min(math.abs(self.currentheat), self.decayrate * dt)
    self.currentheat = self.currentheat - (self.currentheat > 0 and cooling or -cooling)
    if self.spreading then
        spread(self, dt)
    elseif self.currentheat == 0 then
        self.pauseheating = nil
        self:StopUpdating()
    end
end

function Propagator:OnRemoveFromEntity()
    self:StopUpdating()
    upkeep.cancel(self, "delay")
end

---@return string
function Propagator:GetDebugString()
    return ("heat: %.2f of %.2f%s"):format(self.currentheat, self.flashpoint, self.spreading and ", spreading" or "")
end

return Propagator
