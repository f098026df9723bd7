local upkeep = require("components/shared/upkeep")

---A charge that returns after a wait.
---@class Cooldown
---@field cooldown_duration number? The wait when `StartCharging` is given none.
---@field startchargingfn fun(inst: EntityScript)?
---@field onchargedfn fun(inst: EntityScript)?
local Cooldown = Class(function(self, inst)
    self.inst = inst
    self.charged = false
end)

local function stop_waiting(self)
    upkeep.cancel(self, "task")
    self.cooldown_deadline = nil
end

local function become_charged(inst, self)
    stop_waiting(self)
    self.charged = true
    upkeep.call(self.onchargedfn, inst)
end

local function wait(self, seconds)
    stop_waiting(self)
    self.cooldown_deadline = GetTime() + seconds
    self.task = self.inst:DoTaskInTime(seconds, become_charged, self)
end

Cooldown.OnRemoveFromEntity = stop_waiting

---@param seconds number?
function Cooldown:StartCharging(seconds)
    self.charged = false
    wait(self, seconds or self.cooldown_duration)
    upkeep.call(self.startchargingfn, self.inst)
end

function Cooldown:FinishCharging()
    if self.cooldown_deadline then
        become_charged(self.inst, self)
    end
end

---@return number seconds
function Cooldown:GetTimeToCharged()
    return self.cooldown_deadline and self.cooldown_deadline - GetTime() or 0
end

---@return boolean
function Cooldown:IsCharged()
    return self.charged
end

---@return boolean
function Cooldown:IsCharging()
    return not self.charged and self.cooldown_deadline ~= nil
end

function Cooldown:LongUpdate(dt)
    if self:GetTimeToCharged() > dt then
        wait(self, self:GetTimeToCharged() - dt)
    else
        self:FinishCharging()
    end
end

function Cooldown:OnSave()
    return { charged = self.charged, time_to_charge = self.cooldown_deadline and self:GetTimeToCharged() }
end

function Cooldown:OnLoad(data)
    if data.charged then
        become_charged(self.inst, self)
    elseif data.time_to_charge then
        self:StartCharging(data.time_to_charge)
    end
end

return Cooldown
