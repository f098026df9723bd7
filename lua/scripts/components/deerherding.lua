-- Leads the world's deer herd: it grazes and roams by turns, and moves off from whatever alarms a member.
local order = require("util/order")
local upkeep = require("components/shared/upkeep")

local PERIOD = 0.2
local JOIN_RADIUS, STRAY_RADIUS = 25, 35
local STRIDE, ARRIVAL_DIST = 10, 5
local HEADING_SPREAD = 50

---@class DeerHerding
local DeerHerding = Class(function(self, inst)
    self.inst = inst
    self.isgrazing, self.grazing_time, self.roaming_time, self.grazetimer = false, 20, 20, 20
    self.herdheading, self.alerttargets = 0, {}
end)

require("util/setters")(DeerHerding, { SetValidAareaCheckFn = "valid_area_check" })

local function on_tick(_, self)
    self:OnUpdate(PERIOD)
end

---@param startingpt Vector3
---@param herdspawner table its `GetDeer()` gives the roll, in which this component marks who is with the herd
function DeerHerding:Init(startingpt, herdspawner)
    self.herdlocation, self.herdhomelocation, self.herdspawner = startingpt, startingpt, herdspawner
    self.task = self.task or self.inst:DoPeriodicTask(PERIOD, on_tick, nil, self)
end

local function roll(self)
    return self.herdspawner and self.herdspawner:GetDeer() or {}
end

---@return boolean
function DeerHerding:IsActiveInHerd(deer)
    return self.herdspawner ~= nil and self.herdspawner:GetDeer()[deer] == true
end

---@return boolean
function DeerHerding:IsGrazing()
    return self.isgrazing
end

---@return Vector3? # the middle of those that are with the herd
function DeerHerding:CalcHerdCenterPoint()
    local sum, count = Vector3(0, 0, 0), 0
    for deer, active in order.pairs(roll(self)) do
        if active then
            sum, count = sum + deer:GetPosition(), count + 1
        end
    end
    return count > 0 and sum / count or nil
end

---A deer that is fighting, panicking or far off looks after itself until it is calm and near again.
function DeerHerding:UpdateDeerHerdingStatus()
    local members = roll(self)
    for deer, active in pairs(members) do
        local has, range = deer.components, active and STRAY_RADIUS or JOIN_RADIUS
        local upset = has.combat:HasTarget() or has.health.takingfiredamage or (has.hauntable and has.hauntable.panic)
        members[deer] = not upset and deer:GetDistanceSqToPoint(self.herdlocation) < range * range
    end
end

local function any_deer(self, test)
    for deer in pairs(roll(self)) do
        if test(deer) then
            return true
        end
    end
    return false
end

---@return boolean
function DeerHerding:CalcIsHerdSpooked()
    return any_deer(self, function(deer)
        return deer.components.health.takingfiredamage or deer.components.combat:HasTarget()
    end)
end

---@return boolean
function DeerHerding:IsAnyEntityAsleep()
    return any_deer(self, EntityScript.IsAsleep)
end

---@param deer EntityScript
---@param target EntityScript?
function DeerHerding:SetHerdAlertTarget(deer, target)
    self.alerttargets[deer] = self:IsActiveInHerd(deer) and target or nil
end

---@return EntityScript?
function DeerHerding:GetClosestHerdAlertTarget(deer)
    local closest
    for _, target in order.pairs(self.alerttargets) do
        if
            target:IsValid() and not (closest and deer:GetDistanceSqToInst(closest) <= deer:GetDistanceSqToInst(target))
        then
            closest = target
        end
    end
    return closest
end

---@return boolean
function DeerHerding:HerdHasAlertTarget()
    return next(self.alerttargets) ~= nil
end

---@return boolean
function DeerHerding:IsAHerdAlertTarget(target)
    return table.contains(self.alerttargets, target)
end

---Picks the herd's next stop, `radius` on from where it is.
function DeerHerding:UpdateHerdLocation(radius)
    local from = self:CalcHerdCenterPoint() or self.herdlocation
    local wish = GetRandomWithVariance(self.herdheading, HEADING_SPREAD) * DEGREES
    local offset, angle = FindWalkableOffset(from, wish, radius, 8, true, false, self.valid_area_check)
    if offset then
        self.herdlocation, self.herdheading = from + offset, angle / DEGREES
    end
end

function DeerHerding:OnUpdate(dt)
    for deer in pairs(self.alerttargets) do
        self:SetHerdAlertTarget(deer, self.alerttargets[deer])
    end
    if next(roll(self)) == nil then
        return upkeep.cancel(self, "task")
    end
    self:UpdateDeerHerdingStatus()
    local spooked = self:CalcIsHerdSpooked()
    self.grazetimer = self.grazetimer - dt
    if self.grazetimer <= 0 or (spooked and self.isgrazing) then
        self.isgrazing = not self.isgrazing
        self.grazetimer = self.isgrazing and self.grazing_time or self.roaming_time
    end
    local centre = not (self.isgrazing or self:HerdHasAlertTarget()) and self:CalcHerdCenterPoint()
    if centre and distsq(centre, self.herdlocation) < ARRIVAL_DIST ^ 2 and not self:IsAnyEntityAsleep() then
        self:UpdateHerdLocation(STRIDE)
    end
end

function DeerHerding:OnSave()
    local at = self.task and self.herdlocation
    return at and { x = at.x, z = at.z, isgrazing = self.isgrazing, grazetimer = self.grazetimer }
end

function DeerHerding:OnLoad(data)
    self.isgrazing, self.grazetimer = data.isgrazing, data.grazetimer
    self:Init(Vector3(data.x, 0, data.z), self.inst.components.deerherdspawner)
end

---@return string
function DeerHerding:GetDebugString()
    return ("%s at %s"):format(self.isgrazing and "grazing" or "roaming", tostring(self.herdlocation))
end

return DeerHerding
