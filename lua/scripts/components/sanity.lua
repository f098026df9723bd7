local PERIOD = 0.5

local function drift(_, self)
    self:OnUpdate(PERIOD)
end

local function any_source(inst)
    return SourceModifierList(inst, false, SourceModifierList.boolean)
end

---A mind, which the dark and monsters wear down and good clothes restore.
---@class Sanity
---@field custom_rate_fn (fun(inst: EntityScript, dt: number): number)?
local Sanity = Class(function(self, inst)
    self.inst = inst
    self.current, self.max, self.penalty, self.sane, self.mode = 100, 100, 0, true, SANITY_MODE_INSANITY
    self.rate, self.rate_modifier, self.dapperness, self.dapperness_mult = 0, 1, 0, 1
    self.night_drain_mult, self.neg_aura_mult, self.neg_aura_absorb = 1, 1, 0
    self.sanity_penalties, self.sanity_aura_immunities, self.inducers = {}, {}, {}
    self.externalmodifiers = SourceModifierList(inst, 0, SourceModifierList.additive)
    self.neg_aura_modifiers = SourceModifierList(inst)
    self.sanity_aura_immune_sources, self.neg_aura_immune_sources = any_source(inst), any_source(inst)
    self.light_drain_immune_sources, self.player_ghost_immune_sources = any_source(inst), any_source(inst)
    self._oldissane, self._oldpercent = true, 1
    self.updatetask = inst:DoPeriodicTask(PERIOD, drift, nil, self)
end)

require("util/include")(Sanity, "components/sanity/rate")

function Sanity:OnRemoveFromEntity()
    self.updatetask:Cancel()
end

---@return boolean
function Sanity:IsSane()
    return self.sane and not self.inducedinsanity
end

---@return boolean
function Sanity:IsInsane()
    return not self:IsSane()
end

Sanity.IsCrazy = Sanity.IsInsane

---@return boolean
function Sanity:IsInsanityMode()
    return self.mode == SANITY_MODE_INSANITY
end

---@return boolean
function Sanity:IsLunacyMode()
    return self.mode == SANITY_MODE_LUNACY
end

---@return boolean
function Sanity:IsEnlightened()
    return self:IsLunacyMode() and not self.sane
end

---@return integer
function Sanity:GetSanityMode()
    return self.mode
end

---Sets the maximum, and fills to it.
function Sanity:SetMax(amount)
    self.current, self.max = amount, amount
    self:DoDelta(0)
end

---@return number
function Sanity:GetMaxWithPenalty()
    return self.max * (1 - self.penalty)
end

---@return number
function Sanity:GetPenaltyPercent()
    return self.penalty
end

---@return number
function Sanity:GetRealPercent()
    return self.current / self.max
end

---@return number percent Nought while insanity is induced.
function Sanity:GetPercent()
    return self.inducedinsanity and 0 or self:GetRealPercent()
end

---@return number
function Sanity:GetPercentWithPenalty()
    return self:GetPercent() / (1 - self.penalty)
end

function Sanity:SetPercent(percent, overtime)
    self:DoDelta(percent * self.max - self.current, overtime)
end

---@param fraction number? Of the maximum.
function Sanity:AddSanityPenalty(key, fraction)
    self.sanity_penalties[key] = fraction
    self:RecalculatePenalty()
end

function Sanity:RemoveSanityPenalty(key)
    self:AddSanityPenalty(key, nil)
end

function Sanity:RecalculatePenalty()
    local total = 0
    for _, fraction in orderedPairs(self.sanity_penalties) do
        total = total + fraction
    end
    self.penalty = math.min(total, TUNING.MAXIMUM_SANITY_PENALTY)
    self:DoDelta(0)
end

---@param source any
---@param induced boolean?
function Sanity:SetInducedInsanity(source, induced)
    self.inducers[source] = induced or nil
    induced = next(self.inducers) and true
    if induced ~= self.inducedinsanity then
        self.inducedinsanity = induced
        self:DoDelta(0)
        self.inst:PushEvent("inducedinsanity", induced)
    end
end

---@param delta number
---@param overtime boolean?
function Sanity:DoDelta(delta, overtime)
    local inst = self.inst
    if self.redirect then
        return self.redirect(inst, delta, overtime)
    elseif self.ignore then
        return
    end
    self.current = math.clamp(self.current + delta, 0, self:GetMaxWithPenalty())
    local real = self:GetRealPercent()
    self.sane = real >= TUNING.SANITY_BECOME_SANE_THRESH or self.sane and real > TUNING.SANITY_BECOME_INSANE_THRESH

    local before, was_sane = self._oldpercent, self._oldissane
    self._oldpercent, self._oldissane = self:GetPercent(), self:IsSane()
    local change = { oldpercent = before, newpercent = self._oldpercent, overtime = overtime, sanitymode = self.mode }
    inst:PushEvent("sanitydelta", change)
    if was_sane ~= self:IsSane() then
        require("components/shared/upkeep").call(was_sane and self.onInsane or not was_sane and self.onSane, inst)
        inst:PushEvent(was_sane and "goinsane" or "gosane")
    end
end

function Sanity:OnSave()
    return { current = self.current, sane = self.sane }
end

function Sanity:OnLoad(data)
    self.current, self.sane = data.current or self.current, data.sane ~= false
    self:DoDelta(0)
end

---@return string
function Sanity:GetDebugString()
    return ("%.2f / %.2f at %.4f"):format(self.current, self:GetMaxWithPenalty(), self.rate)
end

return Sanity
