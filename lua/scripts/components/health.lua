local clamp = math.clamp

local FADE_SECONDS = 2

local function tag_unless(tag)
    return function(self, able)
        self.inst:AddOrRemoveTag(tag, not able)
    end
end

---Hit points, and death when they run out.
---@class Health
---@field redirect function? Takes the arguments of DoDelta after the entity; returning true cancels the change.
---@field deltamodifierfn function? Takes the same, and returns the amount to apply.
---@field ondelta fun(inst: table, old_percent: number, new_percent: number)?
local Health = Class(function(self, inst)
    self.inst = inst
    self.currenthealth, self.maxhealth, self.minhealth, self.penalty = 100, 100, 0, 0
    self.invincible, self.nofadeout = false, false
    self.canheal, self.canmurder = true, true
    self.absorb, self.playerabsorb = 0, 0
    self.externalabsorbmodifiers = SourceModifierList(inst, 0, SourceModifierList.additive)
    self.takingfiredamage, self.fire_damage_scale, self.fire_timestart = false, 1, 1
    self.firedamagecaptimer, self.firedamageinlastsecond = 0, 0
    self.externalfiredamagemultipliers = SourceModifierList(inst)
end, nil, { canheal = tag_unless("cannotheal"), canmurder = tag_unless("cannotmurder") })

require("util/include")(Health, "components/health/fire", "components/health/regen")

require("util/setters")(Health, {
    SetAbsorptionAmount = "absorb",
    SetAbsorptionAmountFromPlayer = "playerabsorb",
    SetCurrentHealth = "currenthealth",
    SetMaxDamageTakenPerHit = "maxdamagetakenperhit",
    SetMinHealth = "minhealth",
})

function Health:OnRemoveFromEntity()
    self.canheal, self.canmurder = true, true
    self:StopRegen()
    for source in pairs(self.regensources or {}) do
        self:RemoveRegenSource(source)
    end
end

---Sets the maximum, and heals to it.
---@param amount number
function Health:SetMaxHealth(amount)
    self.maxhealth, self.currenthealth = amount, amount
    self:ForceUpdateHUD(true)
end

---@param invincible boolean
function Health:SetInvincible(invincible)
    self.invincible = invincible
    self.inst:PushEvent("invincibletoggle", { invincible = invincible })
end

---@return boolean
function Health:IsInvincible()
    return self.invincible or (self.inst.sg ~= nil and self.inst.sg:HasStateTag("temp_invincible"))
end

---@return boolean
function Health:IsDead()
    return self.currenthealth <= 0
end

---@return boolean
function Health:IsHurt()
    return self.currenthealth < self:GetMaxWithPenalty()
end

---@return number
function Health:GetPercent()
    return self.currenthealth / self.maxhealth
end

---@return number
function Health:GetMaxWithPenalty()
    return self.maxhealth - self.maxhealth * self.penalty
end

---@return number
function Health:GetPercentWithPenalty()
    return self.currenthealth / self:GetMaxWithPenalty()
end

---@return number
function Health:GetPenaltyPercent()
    return self.penalty
end

---@param penalty number The fraction of the maximum that is lost.
function Health:SetPenalty(penalty)
    if not self.disable_penalty then
        self.penalty = clamp(penalty, 0, TUNING.MAXIMUM_HEALTH_PENALTY)
    end
end

---@param delta number
function Health:DeltaPenalty(delta)
    self:SetPenalty(self.penalty + delta)
    self:ForceUpdateHUD(false)
end

---Pushes "healthdelta" with no change.
function Health:ForceUpdateHUD(overtime)
    self:DoDelta(0, overtime, nil, true, nil, true)
end

---@return boolean
function Health:CanFadeOut()
    return not self.nofadeout
end

local function die(self, cause, afflicter)
    local inst = self.inst
    self.causeofdeath = afflicter
    TheWorld:PushEvent("entity_death", { inst = inst, cause = cause, afflicter = afflicter })
    inst:PushEvent("death", { cause = cause, afflicter = afflicter })
    if self:CanFadeOut() and inst:IsValid() then
        inst:AddTag("NOCLICK")
        inst.persists = false
        inst:DoTaskInTime(self.destroytime or FADE_SECONDS, ErodeAway)
    end
end

---Sets the hit points, within their limits and past all protection.
---@param value number
---@param cause string?
---@param afflicter table?
function Health:SetVal(value, cause, afflicter)
    local was_alive, ceiling = self.currenthealth > 0, self:GetMaxWithPenalty()
    local lowest = math.min(self.minhealth or 0, ceiling)
    self.inst:PushEvent("pre_health_setval", { val = value, old_health = self.currenthealth })
    self.currenthealth = clamp(value, lowest, ceiling)
    if was_alive ~= (self.currenthealth > 0) then
        self.inst:AddOrRemoveTag("isdead", was_alive)
    end
    if value <= lowest then
        self.inst:PushEvent("minhealth", { cause = cause, afflicter = afflicter })
    end
    if was_alive and self.currenthealth <= 0 then
        die(self, cause, afflicter)
    end
end

local function after_absorption(self, amount, afflicter)
    local own = self.absorb + (afflicter and afflicter:HasTag("player") and self.playerabsorb or 0)
    return amount * clamp(1 - own, 0, 1) * math.max(1 - self.externalabsorbmodifiers:Get(), 0)
end

---Heals or harms.
---@param amount number
---@param overtime boolean? A trickle, not a blow.
---@param cause string?
---@param ignore_invincible boolean?
---@param afflicter table?
---@param ignore_absorb boolean?
---@return number amount What was applied after absorption.
function Health:DoDelta(amount, overtime, cause, ignore_invincible, afflicter, ignore_absorb)
    local inst, before = self.inst, self:GetPercent()
    local function consult(hook)
        return hook and hook(inst, amount, overtime, cause, ignore_invincible, afflicter, ignore_absorb)
    end
    if consult(self.redirect) or (not ignore_invincible and (self:IsInvincible() or inst.is_teleporting)) then
        return 0
    end
    if amount < 0 and not ignore_absorb then
        amount = after_absorption(self, amount, afflicter)
    end
    amount = consult(self.deltamodifierfn) or amount
    if self.maxdamagetakenperhit and not self.killing then
        amount = math.max(amount, -math.abs(self.maxdamagetakenperhit))
    end

    self:SetVal(self.currenthealth + amount, cause, afflicter)
    local after = self:GetPercent()
    inst:PushEvent("healthdelta", {
        amount = amount,
        cause = cause,
        afflicter = afflicter,
        overtime = overtime,
        oldpercent = before,
        newpercent = after,
    })
    if self.ondelta then
        self.ondelta(inst, before, after, overtime, cause, afflicter, amount)
    end
    return amount
end

---@param percent number
---@param overtime boolean?
---@param cause string?
function Health:SetPercent(percent, overtime, cause)
    self:SetVal(self.maxhealth * percent, cause)
    self:DoDelta(0, overtime, cause, true, nil, true)
end

local function kill(self, ignore_invincible)
    if self.currenthealth > 0 then
        self.killing = true
        self:DoDelta(-self.currenthealth, nil, nil, ignore_invincible, nil, true)
        self.killing = nil
    end
end

function Health:Kill()
    kill(self, nil)
end

---Kills even the invincible.
function Health:ForceKill()
    kill(self, true)
end

function Health:OnSave()
    return {
        health = self.currenthealth,
        penalty = self.penalty > 0 and self.penalty or nil,
        maxhealth = self.save_maxhealth and self.maxhealth or nil,
    }
end

function Health:OnLoad(data)
    self.maxhealth = data.maxhealth or self.maxhealth
    self:SetPenalty(data.penalty or 0)
    if data.invincible ~= nil then
        self.invincible = data.invincible
    end
    self:SetVal(data.health or self.maxhealth * (data.percent or self:GetPercent()), "file_load")
    self:ForceUpdateHUD(true)
end

---@return string
function Health:GetDebugString()
    return string.format("%.2f / %.2f", self.currenthealth, self:GetMaxWithPenalty())
end

return Health
