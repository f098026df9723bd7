local PERIOD = 1

local function burn(_, self)
    self:DoDec(PERIOD)
end

---A stomach that empties, and then starves its owner.
---@class Hunger
local Hunger = Class(function(self, inst)
    self.inst = inst
    self.current, self.max = 100, 100
    self.hungerrate, self.hurtrate, self.burnrate, self.burning = 1, 1, 1, true
    self.burnratemodifiers = SourceModifierList(inst)
    self.updatetask = inst:DoPeriodicTask(PERIOD, burn, nil, self)
end)

require("util/setters")(Hunger, {
    SetKillRate = "hurtrate",
    SetOverrideStarveFn = "overridestarvefn",
    SetRate = "hungerrate",
})

function Hunger:OnRemoveFromEntity()
    self.updatetask:Cancel()
end

---Sets the maximum, and fills to it.
function Hunger:SetMax(amount)
    self.current, self.max = amount, amount
end

function Hunger:Pause()
    self.burning = false
end

function Hunger:Resume()
    self.burning = true
end

---@return boolean
function Hunger:IsPaused()
    return not self.burning
end

---@return boolean
function Hunger:IsStarving()
    return self.current <= 0
end

---@return number
function Hunger:GetPercent()
    return self.current / self.max
end

function Hunger:SetPercent(percent, overtime)
    self:SetCurrent(percent * self.max, overtime)
end

function Hunger:SetCurrent(amount, overtime)
    local before, was_starving = self.current, self:IsStarving()
    self.current = math.clamp(amount, 0, self.max)
    self.inst:PushEvent("hungerdelta", {
        delta = self.current - before,
        overtime = overtime,
        oldpercent = before / self.max,
        newpercent = self:GetPercent(),
    })
    if was_starving ~= self:IsStarving() then
        self.inst:PushEvent(was_starving and "stopstarving" or "startstarving")
    end
end

function Hunger:DoDelta(delta, overtime, ignore_invincible)
    local health = self.inst.components.health
    if self.redirect then
        self.redirect(self.inst, delta, overtime)
    elseif ignore_invincible or not (health and health:IsInvincible() or self.inst.is_teleporting) then
        self:SetCurrent(self.current + delta, overtime)
    end
end

---Lets `dt` seconds of hunger pass.
function Hunger:DoDec(dt, ignore_damage)
    if self:IsPaused() then
        return
    elseif not self:IsStarving() then
        self:DoDelta(-dt * self.hungerrate * self.burnrate * self.burnratemodifiers:Get(), true)
    elseif ignore_damage then
        return
    elseif self.overridestarvefn then
        self.overridestarvefn(self.inst, dt)
    else
        self.inst.components.health:DoDelta(-dt * self.hurtrate, true, "hunger")
    end
end

function Hunger:LongUpdate(dt)
    self:DoDec(dt, true)
end

function Hunger:OnSave()
    return self.current ~= self.max and { hunger = self.current } or nil
end

function Hunger:OnLoad(data)
    self:SetCurrent(data.hunger or self.current)
end

---@return string
function Hunger:GetDebugString()
    return ("%.2f / %.2f"):format(self.current, self.max)
end

return Hunger
