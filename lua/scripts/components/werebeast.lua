-- A creature with a second form, which it takes under a full moon or after enough provocation.
local upkeep = require("components/shared/upkeep")

local LONGEST_DELAY = 2

local function change_with_moon(_, self)
    self._task = nil
    if TheWorld.state.isfullmoon then
        self:SetWere()
    else
        self:SetNormal()
    end
end

local function follow_moon(self, isfullmoon)
    upkeep.cancel(self, "_task")
    if isfullmoon ~= self:IsInWereState() and not self.inst:IsInLimbo() then
        self._task = self.inst:DoTaskInTime(GetRandomMinMax(1, LONGEST_DELAY), change_with_moon, self)
    end
end

-- Indoors the moon cannot reach it; on coming out it catches up.
local function on_limbo_changed(inst)
    if TheWorld.state.isfullmoon then
        follow_moon(inst.components.werebeast, true)
    end
end

---@class WereBeast
---@field weretime number how long the second form lasts
---@field triggerlimit number?
local WereBeast = Class(function(self, inst)
    self.inst, self.weretime = inst, 4 * TUNING.SEG_TIME
    self:WatchWorldState("isfullmoon", follow_moon)
    inst:ListenForEvent("enterlimbo", on_limbo_changed)
    inst:ListenForEvent("exitlimbo", on_limbo_changed)
end)

require("util/setters")(WereBeast, { SetOnWereFn = "onsetwerefn", SetOnNormalFn = "onsetnormalfn" })

function WereBeast:OnRemoveFromEntity()
    upkeep.cancel(self, "_task")
    upkeep.cancel(self, "_reverttask")
    self:StopWatchingWorldState("isfullmoon", follow_moon)
    self.inst:RemoveEventCallback("enterlimbo", on_limbo_changed)
    self.inst:RemoveEventCallback("exitlimbo", on_limbo_changed)
end

---@param limit number? the provocation that turns it; with none, only the moon does
function WereBeast:SetTriggerLimit(limit)
    self.triggerlimit = limit
    self:ResetTriggers()
end

function WereBeast:ResetTriggers()
    self.triggeramount = self.triggerlimit and 0
end

---@param amount number
function WereBeast:TriggerDelta(amount)
    if self.triggerlimit then
        self.triggeramount = math.max(0, self.triggeramount + amount)
        if self.triggeramount >= self.triggerlimit then
            self:SetWere()
        end
    end
end

---@return boolean
function WereBeast:IsInWereState()
    return self._reverttask ~= nil
end

local function change(self, callback, event)
    upkeep.cancel(self, "_task")
    upkeep.cancel(self, "_reverttask")
    upkeep.call(callback, self.inst)
    self.inst:PushEvent(event)
    self:ResetTriggers()
end

local function wear_off(inst, self)
    if TheWorld.state.isfullmoon then
        self._reverttask = inst:DoTaskInTime(self.weretime, wear_off, self)
    else
        self:SetNormal()
    end
end

---@param time number? `weretime` by default
function WereBeast:SetWere(time)
    if not upkeep.is_dead(self.inst) then
        change(self, self.onsetwerefn, "transformwere")
        self._reverttask = self.inst:DoTaskInTime(time or self.weretime, wear_off, self)
    end
end

function WereBeast:SetNormal()
    if not upkeep.is_dead(self.inst) then
        change(self, self.onsetnormalfn, "transformnormal")
    end
end

function WereBeast:OnSave()
    return self._reverttask and { time = math.max(0, math.floor(GetTaskRemaining(self._reverttask))) }
end

function WereBeast:OnLoad(data)
    if data and data.time then
        self:SetWere(data.time)
    end
end

---@return string
function WereBeast:GetDebugString()
    local form = self._reverttask and ("were for %.0f s"):format(GetTaskRemaining(self._reverttask)) or "normal"
    return ("%s, triggers %s/%s"):format(form, tostring(self.triggeramount), tostring(self.triggerlimit))
end

return WereBeast
