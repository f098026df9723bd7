-- Something that can be stuck fast, until that wears off, blows loosen it, or a friend pulls it free.
local upkeep = require("components/shared/upkeep")

local function free(inst)
    inst.components.pinnable:Unstick()
end

local function loosen(inst)
    local self = inst.components.pinnable
    if self:IsStuck() then
        self.attacks_since_pinned = self.attacks_since_pinned + 1
        self:UpdateStuckStatus()
    end
end

local REACTIONS = { unpinned = free, death = free, attacked = loosen }

---@class Pinnable
local Pinnable = Class(function(self, inst)
    self.inst, self.canbepinned, self.stuck = inst, true, false
    self.wearofftime, self.attacks_since_pinned = TUNING.PINNABLE_WEAR_OFF_TIME, 0
    self.last_stuck_time, self.last_unstuck_time = 0, 0
    for event, react in pairs(REACTIONS) do
        inst:ListenForEvent(event, react)
    end
end)

require("util/setters")(Pinnable, { SetDefaultWearOffTime = "wearofftime" })

function Pinnable:OnRemoveFromEntity()
    self:Unstick()
    for event, react in pairs(REACTIONS) do
        self.inst:RemoveEventCallback(event, react)
    end
end

---@return boolean
function Pinnable:IsStuck()
    return self.stuck
end

---@return number # the share of its time stuck that is still to come
function Pinnable:RemainingRatio()
    local served = GetTime() - self.last_stuck_time + self.attacks_since_pinned * TUNING.PINNABLE_ATTACK_WEAR_OFF
    return 1 - served / self.wearofftime
end

---@param seconds number
function Pinnable:StartWearingOff(seconds)
    upkeep.cancel(self, "wearofftask")
    self.wearofftask = self.inst:DoTaskInTime(seconds, free)
end

function Pinnable:UpdateStuckStatus()
    local left = self:RemainingRatio() * self.wearofftime
    if left <= 0 then
        self:Unstick()
    elseif self.stuck then
        self:StartWearingOff(left)
    end
end

function Pinnable:Stick()
    local inst, parts = self.inst, self.inst.components
    if self.stuck or not self.canbepinned or upkeep.is_dead(inst) or not inst.entity:IsVisible() then
        return
    end
    self.stuck, self.last_stuck_time, self.attacks_since_pinned = true, GetTime(), 0
    inst:AddTag("pinned")
    inst:StopBrain("pinned")
    if parts.combat then
        parts.combat:SetTarget(nil)
    end
    if parts.locomotor then
        parts.locomotor:Stop()
    end
    self:UpdateStuckStatus()
    inst:PushEvent("pinned")
end

function Pinnable:Unstick()
    if self.stuck then
        self.stuck, self.last_unstuck_time = false, GetTime()
        upkeep.cancel(self, "wearofftask")
        self.inst:RemoveTag("pinned")
        self.inst:RestartBrain("pinned")
        self.inst:PushEvent("onunpin")
    end
end

return Pinnable
