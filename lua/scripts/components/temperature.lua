local upkeep = require("components/shared/upkeep")

local PERIOD, HEATER_RANGE = 1, 10

local function drift(_, self)
    self:OnUpdate(PERIOD)
end

---Body heat. It drifts toward that of the air and of heaters nearby, slowed by insulation, and hurts at both extremes.
---@class Temperature
local Temperature = Class(function(self, inst)
    self.inst = inst
    self.current, self.rate = TUNING.STARTING_TEMP, 0
    self.mintemp, self.maxtemp, self.overheattemp = TUNING.MIN_ENTITY_TEMP, TUNING.MAX_ENTITY_TEMP, TUNING.OVERHEAT_TEMP
    self.hurtrate = TUNING.WILSON_HEALTH / TUNING.FREEZING_KILL_TIME
    self.inherentinsulation, self.inherentsummerinsulation = 0, 0
    self.maxmoisturepenalty, self.totalmodifiers, self.temperature_modifiers = TUNING.MOISTURE_TEMP_PENALTY, 0, {}
    self.updatetask = inst:DoPeriodicTask(PERIOD, drift, nil, self)
end)

require("util/setters")(Temperature, { SetFreezingHurtRate = "hurtrate", SetOverheatHurtRate = "overheathurtrate" })

function Temperature:OnRemoveFromEntity()
    self.updatetask:Cancel()
end

---@return number
function Temperature:GetCurrent()
    return self.current
end

---@return number
function Temperature:GetMax()
    return self.maxtemp
end

---@return boolean
function Temperature:IsFreezing()
    return self.current < 0
end

---@return boolean
function Temperature:IsOverheating()
    return self.current > self.overheattemp
end

function Temperature:SetTemperature(value)
    local last, was_freezing, was_overheating = self.current, self:IsFreezing(), self:IsOverheating()
    self.current = value
    if was_freezing ~= self:IsFreezing() then
        self.inst:PushEvent(was_freezing and "stopfreezing" or "startfreezing")
    end
    if was_overheating ~= self:IsOverheating() then
        self.inst:PushEvent(was_overheating and "stopoverheating" or "startoverheating")
    end
    self.inst:PushEvent("temperaturedelta", { last = last, new = value })
end

---@param value number? Holds the temperature there; nil lets it drift again.
function Temperature:SetTemp(value)
    self.settemp = value
    if value then
        self:SetTemperature(value)
    end
end

local function slowing(insulation)
    return TUNING.SEG_TIME / (TUNING.SEG_TIME + insulation)
end

function Temperature:DoDelta(delta, skip_insulation)
    local winter, summer = self:GetInsulation()
    self:SetTemperature(self.current + delta * (skip_insulation and 1 or slowing(delta > 0 and summer or winter)))
end

---@param degrees number? Added to how warm the air feels.
function Temperature:SetModifier(name, degrees)
    self.totalmodifiers = self.totalmodifiers - (self.temperature_modifiers[name] or 0) + (degrees or 0)
    self.temperature_modifiers[name] = degrees
end

function Temperature:RemoveModifier(name)
    self:SetModifier(name, nil)
end

function Temperature:SetTemperatureInBelly(degrees, seconds)
    upkeep.cancel(self, "bellytask")
    self.bellytemperaturedelta = degrees
    self.bellytask = self.inst:DoTaskInTime(seconds, function()
        self.bellytemperaturedelta, self.bellytask = nil, nil
    end)
end

---@return number winter
---@return number summer
function Temperature:GetInsulation()
    local parts, totals =
        self.inst.components, { winter = self.inherentinsulation, summer = self.inherentsummerinsulation }
    for _, item in orderedPairs(parts.inventory and parts.inventory.equipslots or {}) do
        if item.components.insulator then
            local amount, season = item.components.insulator:GetInsulation()
            totals[season] = totals[season] + amount
        end
    end
    local beard = parts.beard and parts.beard:GetInsulation() or 0
    local shade = TheWorld.state.isnight and TUNING.NIGHT_INSULATION_BONUS
        or TheWorld.state.isdusk and TUNING.DUSK_INSULATION_BONUS
        or 0
    return math.max(0, totals.winter + beard), math.max(0, totals.summer - beard + shade)
end

---@return number degrees Nought or less.
function Temperature:GetMoisturePenalty()
    local moisture = self.inst.components.moisture
    return moisture and -self.maxmoisturepenalty * moisture:GetMoisturePercent() or 0
end

local function from_heaters(self)
    local inst, pull = self.inst, 0
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, source in ipairs(TheSim:FindEntities(x, y, z, HEATER_RANGE, { "HASHEATER" }, { "INLIMBO" })) do
        local heater = source ~= inst and source.components.heater
        local heat = heater and heater:GetHeat(inst)
        if heat then
            local nearness = 1 - inst:GetDistanceSqToInst(source) / HEATER_RANGE ^ 2
            if heater:IsExothermic() then
                pull = pull + math.max(0, heat * nearness - self.current)
            elseif heater:IsEndothermic() then
                pull = pull + math.min(0, Lerp(self.overheattemp, heat, nearness) - self.current)
            end
        end
    end
    return pull
end

function Temperature:OnUpdate(dt)
    local health = self.inst.components.health
    if self.settemp or (health and health:IsInvincible()) then
        return
    end
    local air = TheWorld.state.temperature
    local felt = air + self.totalmodifiers + self:GetMoisturePenalty() + (self.bellytemperaturedelta or 0)
    local gap, winter, summer = felt - self.current + from_heaters(self), self:GetInsulation()
    local cold_air = air < TUNING.STARTING_TEMP
    local fastest_rise = not cold_air and slowing(summer) or self:IsFreezing() and TUNING.THAW_DEGREES_PER_SEC or 1
    local fastest_fall = cold_air and slowing(winter) or self:IsOverheating() and TUNING.THAW_DEGREES_PER_SEC or 1
    self.rate = math.clamp(gap, -fastest_fall, fastest_rise)
    self:SetTemperature(math.clamp(self.current + self.rate * dt, self.mintemp, self.maxtemp))
    if health and self:IsFreezing() then
        health:DoDelta(-self.hurtrate * dt, true, "cold")
    elseif health and self:IsOverheating() then
        health:DoDelta(-(self.overheathurtrate or self.hurtrate) * dt, true, "hot")
    end
end

function Temperature:OnSave()
    return { current = self.current }
end

function Temperature:OnLoad(data)
    self:SetTemperature(data.current or self.current)
end

---@return string
function Temperature:GetDebugString()
    return ("%.2f at %.2f"):format(self.current, self.rate)
end

return Temperature
