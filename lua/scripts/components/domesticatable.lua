-- Taming. Obedience comes and goes within a day; domestication builds up over weeks of care and ebbs with neglect.
local upkeep = require("components/shared/upkeep")

local PERIOD = 10
local OBEDIENCE_LOSS = PERIOD / (2 * TUNING.TOTAL_DAY_TIME)

---@class Domesticatable
local Domesticatable = Class(function(self, inst)
    self.inst = inst
    self.obedience, self.minobedience, self.maxobedience = 0, 0, 1
    self.domestication, self.lastdomesticationgain, self.tendencies = 0, 0, {}
    self.domesticated, self.domestication_latch, self.domesticationdecaypaused = false, false, false
    inst:AddTag("domesticatable")
end)

require("util/setters")(Domesticatable, {
    PauseDomesticationDecay = "domesticationdecaypaused",
    SetDomesticationTrigger = "domestication_triggerfn",
})

---@return number
function Domesticatable:GetObedience()
    return self.obedience
end

---@return number
function Domesticatable:GetDomestication()
    return self.domestication
end

---@return boolean
function Domesticatable:IsDomesticated()
    return self.domesticated
end

---@param domesticated boolean
function Domesticatable:SetDomesticated(domesticated)
    self.domesticated = domesticated
    self.inst:AddOrRemoveTag("domesticated", domesticated)
    self:Validate()
end

---@param min number
function Domesticatable:SetMinObedience(min)
    self.minobedience = min
    self:DeltaObedience(0)
end

local function is_fed(self)
    local hunger = self.inst.components.hunger
    return hunger ~= nil and hunger:GetPercent() > 0
end

---@return boolean # whether there is anything left to lose; if not, the reckoning stops
function Domesticatable:Validate()
    local active = self.obedience > self.minobedience or self.domestication > 0 or is_fed(self)
    if not active then
        self:CancelTask()
    end
    return active
end

function Domesticatable:CheckForChanges()
    if self.domestication >= 1 and not self.domesticated then
        self.domestication_latch = true
    elseif self.domestication < 0.95 then
        self.domestication_latch = false
    end
    if self.domestication <= 0 and not is_fed(self) then
        self.tendencies = {}
        self.inst:PushEvent("goneferal", { domesticated = self.domesticated })
        self:SetDomesticated(false)
    end
end

function Domesticatable:BecomeDomesticated()
    self.domestication_latch = false
    self:SetDomesticated(true)
    self.inst:PushEvent("domesticated", { tendencies = self.tendencies })
end

---Completes a taming that has been earned.
function Domesticatable:TryBecomeDomesticated()
    if self.domestication_latch then
        self:BecomeDomesticated()
    end
end

local function shift(self, field, delta, least, most)
    local old = self[field]
    self[field] = math.max(least, math.min(most, old + delta))
    if self[field] ~= old then
        self.inst:PushEvent(field .. "delta", { old = old, new = self[field] })
    end
    self:CheckAndStartTask()
    return self[field] ~= old
end

---@param delta number
function Domesticatable:DeltaObedience(delta)
    shift(self, "obedience", delta, self.minobedience, self.maxobedience)
end

---@param delta number
function Domesticatable:DeltaDomestication(delta)
    if shift(self, "domestication", delta, 0, 1) then
        self:CheckForChanges()
    end
end

---@param tendency string one of TENDENCY
---@param delta number
function Domesticatable:DeltaTendency(tendency, delta)
    self.tendencies[tendency] = (self.tendencies[tendency] or 0) + delta
end

-- Neglect costs little at first, and the full rate after some days.
local function loss_rate(self)
    local days = (GetTime() - self.lastdomesticationgain) / TUNING.TOTAL_DAY_TIME
    local share = math.min(1, days / TUNING.BEEFALO_DOMESTICATION_MAX_LOSS_DAYS)
    return TUNING.BEEFALO_DOMESTICATION_LOSE_DOMESTICATION * share
end

local function reckon(inst, self)
    self:DeltaObedience(-OBEDIENCE_LOSS)
    if upkeep.call(self.domestication_triggerfn, inst) then
        self.lastdomesticationgain = GetTime()
        self:DeltaDomestication(TUNING.BEEFALO_DOMESTICATION_GAIN_DOMESTICATION * PERIOD)
    elseif not self.domesticationdecaypaused then
        self:DeltaDomestication(loss_rate(self) * PERIOD)
    end
    self:Validate()
end

function Domesticatable:CheckAndStartTask()
    if self:Validate() and not self.decaytask then
        self.decaytask = self.inst:DoPeriodicTask(PERIOD, reckon, 0, self)
    end
end

function Domesticatable:CancelTask()
    upkeep.cancel(self, "decaytask")
end

function Domesticatable:OnRemoveFromEntity()
    self:CancelTask()
    self.inst:RemoveTag("domesticatable")
end

local SAVED = { "obedience", "minobedience", "domestication", "tendencies", "domestication_latch", "domesticated" }

function Domesticatable:OnSave()
    local rideable = self.inst.components.rideable
    local data = {
        lastdomesticationgaindelta = GetTime() - self.lastdomesticationgain,
        rideable = rideable and rideable:OnSaveDomesticatable(),
    }
    for _, field in ipairs(SAVED) do
        data[field] = self[field]
    end
    return data
end

function Domesticatable:OnLoad(data, newents)
    for _, field in ipairs(SAVED) do
        self[field] = data[field] or self[field]
    end
    self.lastdomesticationgain = GetTime() - (data.lastdomesticationgaindelta or 0)
    self:SetDomesticated(self.domesticated)
    self.inst:PushEvent("obediencedelta", { old = 0, new = self.obedience })
    if self.inst.components.rideable then
        self.inst.components.rideable:OnLoadDomesticatable(data.rideable, newents)
    end
    self:CheckAndStartTask()
end

---@return string
function Domesticatable:GetDebugString()
    local standing = self.domesticated and "domesticated" or "wild"
    return ("%s, domestication %.3f, obedience %.2f"):format(standing, self.domestication, self.obedience)
end

return Domesticatable
