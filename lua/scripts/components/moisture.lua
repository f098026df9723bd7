local PERIOD = 1
local SOAKING_RATE, DRYING_RATE = 0.75, 0.1

local function drift(_, self)
    self:OnUpdate(PERIOD)
end

---How wet a character is. Rain soaks what waterproofing leaves bare, and dry weather dries at one steady rate.
---@class Moisture
local Moisture = Class(function(self, inst)
    self.inst = inst
    self.moisture, self.maxmoisture, self.rate, self.wet = 0, 100, 0, false
    self.inherentWaterproofness, self.dryers = 0, {}
    self.waterproofnessmodifiers = SourceModifierList(inst, 0, SourceModifierList.additive)
    self.updatetask = inst:DoPeriodicTask(PERIOD, drift, nil, self)
end)

require("util/setters")(Moisture, { SetInherentWaterproofness = "inherentWaterproofness" })

function Moisture:OnRemoveFromEntity()
    self.updatetask:Cancel()
end

---@return number
function Moisture:GetMoisture()
    return self.moisture
end

---@return number
function Moisture:GetMaxMoisture()
    return self.maxmoisture
end

---@return number
function Moisture:GetMoisturePercent()
    return self.moisture / self.maxmoisture
end

---@return number
function Moisture:GetRate()
    return self.rate
end

---@return boolean
function Moisture:IsWet()
    return self.wet
end

---@return boolean
function Moisture:IsForceDry()
    return next(self.dryers) ~= nil
end

function Moisture:SetMoistureLevel(level)
    local old = self.moisture
    self.moisture = self:IsForceDry() and 0 or math.clamp(level, 0, self.maxmoisture)
    self.wet = self:GetMoisturePercent() >= 0.4
    self.inst:PushEvent("moisturedelta", { old = old, new = self.moisture })
end

function Moisture:DoDelta(delta)
    self:SetMoistureLevel(self.moisture + delta)
end

function Moisture:SetPercent(percent)
    self:SetMoistureLevel(percent * self.maxmoisture)
end

---Keeps the character dry for as long as any source asks.
function Moisture:ForceDry(force, source)
    self.dryers[source or self.inst] = force or nil
    self:DoDelta(0)
end

---@return number
function Moisture:GetWaterproofness()
    local inventory = self.inst.components.inventory
    local worn = inventory and inventory:GetWaterproofness() or 0
    return math.clamp(worn + self.inherentWaterproofness + self.waterproofnessmodifiers:Get(), 0, 1)
end

---@return number rate Of soaking.
function Moisture:GetMoistureRate()
    local state = TheWorld.state
    return state.israining and SOAKING_RATE * state.precipitationrate * (1 - self:GetWaterproofness()) or 0
end

function Moisture:OnUpdate(dt)
    local soaking = self:GetMoistureRate()
    self.rate = soaking > 0 and soaking or self.moisture > 0 and -DRYING_RATE or 0
    if self.rate ~= 0 then
        self:DoDelta(self.rate * dt)
    end
end

Moisture.LongUpdate = Moisture.OnUpdate

function Moisture:OnSave()
    return self.moisture > 0 and { moisture = self.moisture } or nil
end

function Moisture:OnLoad(data)
    self:SetMoistureLevel(data.moisture or 0)
end

return Moisture
