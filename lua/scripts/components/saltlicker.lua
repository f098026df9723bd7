-- A grazer that licks any salt lick within reach, and stays salted until its "salt" timer ends.
local upkeep = require("components/shared/upkeep")

local LICK_TAGS, UNUSABLE_TAGS = { "saltlick" }, { "INLIMBO", "fire", "burnt" }
local SEARCH_PERIOD = 2

local function find_lick(inst, range)
    return FindEntity(inst, range, nil, LICK_TAGS, UNUSABLE_TAGS)
end

local function can_lick(inst)
    local has = inst.components
    local dormant = (has.sleeper and has.sleeper:IsAsleep()) or (has.freezable and has.freezable:IsFrozen())
    return not (dormant or inst:IsInLimbo() or upkeep.is_dead(inst))
end

-- Out of sight nothing walks, so a lick anywhere in its range will do.
local function try_lick(inst, self)
    local range = inst:IsAsleep() and TUNING.SALTLICK_CHECK_DIST or TUNING.SALTLICK_USE_DIST
    local lick = can_lick(inst) and find_lick(inst, range)
    if lick then
        upkeep.cancel(self, "_task")
        if lick.components.finiteuses then
            lick.components.finiteuses:Use(self.uses_per_lick)
        end
        inst.components.timer:StartTimer("salt", self.saltedduration)
    end
    self:SetSalted(lick and true or false)
    return lick
end

local function seek(inst)
    local self = inst.components.saltlicker
    if not inst.components.timer:TimerExists("salt") and not self._task then
        self._task = inst:DoPeriodicTask(SEARCH_PERIOD, try_lick, SEARCH_PERIOD * math.random(), self)
    end
end

local function on_timer(inst, data)
    if data.name == "salt" and not try_lick(inst, inst.components.saltlicker) then
        seek(inst)
    end
end

---@class SaltLicker
local SaltLicker = Class(function(self, inst)
    self.inst = inst
    self.salted, self.saltedduration = false, TUNING.SALTLICK_DURATION
    assert(inst.components.timer, "saltlicker needs a timer component")
end)

---@param uses_per_lick number? nil stops it
function SaltLicker:SetUp(uses_per_lick)
    self:Stop()
    self.uses_per_lick = uses_per_lick
    if uses_per_lick then
        self.inst:AddTag("saltlicker")
        self.inst:ListenForEvent("timerdone", on_timer)
        seek(self.inst)
    end
end

function SaltLicker:Stop()
    upkeep.cancel(self, "_task")
    self.inst:RemoveTag("saltlicker")
    self.inst:RemoveEventCallback("timerdone", on_timer)
    self.inst.components.timer:StopTimer("salt")
    self:SetSalted(false)
end

SaltLicker.OnRemoveFromEntity = SaltLicker.Stop

---@param salted boolean
function SaltLicker:SetSalted(salted)
    if salted ~= self.salted then
        self.salted = salted
        self.inst:PushEvent("saltchange", { salted = salted })
    end
end

function SaltLicker:OnSave()
    return self.salted and { salted = true } or nil
end

function SaltLicker:LoadPostPass()
    if self.inst.components.timer:TimerExists("salt") then
        upkeep.cancel(self, "_task")
        self:SetSalted(true)
    end
end

---@return string
function SaltLicker:GetDebugString()
    return self.salted and "salted" or "not salted"
end

return SaltLicker
