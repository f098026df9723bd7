-- A mount: it takes a saddle, and once saddled a rider (see components/rider).
local settag = require("util/settag")
local upkeep = require("components/shared/upkeep")

local RIDING_PERIOD = 6

local function shed_saddle(inst)
    inst.components.rideable:SetSaddle(nil, nil)
end

---@class Rideable
local Rideable = Class(function(self, inst)
    self.inst = inst
    self.saddleable, self.canride, self.shouldsave, self.lastridetime = false, false, true, -1000
    function self._OnRiderDoAttackOtherCB(_, data)
        inst:PushEvent("riderdoattackother", data)
    end
    inst:ListenForEvent("death", shed_saddle)
end, nil, { canride = settag("rideable"), saddle = settag("saddled"), saddleable = settag("saddleable") })

require("util/setters")(Rideable, {
    SetCustomRiderTest = "custom_rider_test",
    SetRequiredObedience = "requiredobedience",
    SetSaddleable = "saddleable",
    SetShouldSave = "shouldsave",
})

---@return boolean
function Rideable:ShouldSave()
    return self.shouldsave
end

---@return number
function Rideable:TimeSinceLastRide()
    return GetTime() - self.lastridetime
end

---@return boolean
function Rideable:TestObedience()
    local taming, needed = self.inst.components.domesticatable, self.requiredobedience
    return not (taming and needed) or taming:GetObedience() >= needed
end

---@param potential_rider EntityScript
---@return boolean
function Rideable:TestRider(potential_rider)
    return not self.custom_rider_test or self.custom_rider_test(self.inst, potential_rider)
end

local function unsaddle(self)
    local inst, saddle = self.inst, self.saddle
    self.saddle, self.canride = nil, false
    inst:RemoveChild(saddle)
    saddle:ReturnToScene()
    inst.components.lootdropper:FlingItem(saddle)
    saddle:PushEvent("unequipped", { owner = inst })
    upkeep.call(saddle.components.saddler.discardedcb, saddle)
    inst:PushEvent("saddlechanged", {})
end

---Drops the saddle that it wears, and puts on the new one if there is one.
---@param newsaddle EntityScript?
function Rideable:SetSaddle(_, newsaddle)
    local inst = self.inst
    if self.saddle then
        unsaddle(self)
    end
    if newsaddle and not self.saddleable then
        inst.components.lootdropper:FlingItem(newsaddle)
    elseif newsaddle then
        self.saddle, self.canride = newsaddle, true
        inst:AddChild(newsaddle)
        newsaddle.Transform:SetPosition(0, 0, 0)
        newsaddle:RemoveFromScene()
        newsaddle:PushEvent("equipped", { owner = inst })
        inst:PushEvent("saddlechanged", { saddle = newsaddle })
    end
end

---@return boolean
function Rideable:IsSaddled()
    return self.saddle ~= nil
end

local function carry_on(inst)
    inst:PushEvent("beingridden", RIDING_PERIOD)
end

---@param rider EntityScript?
function Rideable:SetRider(rider)
    local inst, old = self.inst, self.rider
    self.rider = rider
    upkeep.cancel(self, "riddentask")
    if old then
        self.lastridetime = GetTime()
        inst:RemoveEventCallback("onattackother", self._OnRiderDoAttackOtherCB, old)
    end
    if rider then
        self.riddentask = inst:DoPeriodicTask(RIDING_PERIOD, carry_on)
        inst:ListenForEvent("onattackother", self._OnRiderDoAttackOtherCB, rider)
    end
    inst:PushEvent("riderchanged", { oldrider = old, newrider = rider })
end

---@return EntityScript?
function Rideable:GetRider()
    return self.rider
end

---@return boolean
function Rideable:IsBeingRidden()
    return self.rider ~= nil
end

---@param gentle boolean?
function Rideable:Buck(gentle)
    if self.rider then
        self.rider:PushEvent("bucked", { gentle = gentle })
    end
end

-- Saved through domesticatable, so that obedience is restored before the saddle that depends on it.
function Rideable:OnSaveDomesticatable()
    return { saddle = self.saddle and self.saddle:GetSaveRecord(), lastridedelta = self:TimeSinceLastRide() }
end

function Rideable:OnLoadDomesticatable(data, newents)
    if data then
        self.lastridetime = GetTime() - data.lastridedelta
        self:SetSaddle(nil, data.saddle and SpawnSaveRecord(data.saddle, newents))
    end
end

function Rideable:OnRemoveFromEntity()
    self.inst:RemoveEventCallback("death", shed_saddle)
    upkeep.cancel(self, "riddentask")
    self.saddleable, self.canride = false, false
    self.inst:RemoveTag("saddled")
end

---@return string
function Rideable:GetDebugString()
    return ("saddle: %s rider: %s"):format(tostring(self.saddle), tostring(self.rider))
end

return Rideable
