-- Burn damage: a moment's grace, a cap on each second's harm, and events as it starts and stops.
local Fire = {}

local COOL_OFF_SECONDS = 0.5

---@return number
function Fire:GetFireDamageScale()
    return self.fire_damage_scale * self.externalfiredamagemultipliers:Get()
end

local function within_cap(self, amount, now)
    if now - self.firedamagecaptimer >= 1 then
        self.firedamagecaptimer, self.firedamageinlastsecond = now, 0
    end
    amount = math.min(amount, TUNING.MAX_FIRE_DAMAGE_PER_SECOND - self.firedamageinlastsecond)
    self.firedamageinlastsecond = self.firedamageinlastsecond + amount
    return amount
end

---@param amount number
---@param doer table?
---@param instant boolean? Skip the moment's grace.
function Fire:DoFireDamage(amount, doer, instant)
    local scale, now = self:GetFireDamageScale(), GetTime()
    if self:IsInvincible() or scale <= 0 then
        return
    end
    if not self.takingfiredamage then
        self.takingfiredamage, self.takingfiredamagestarttime = true, now
        self.takingfiredamagelow = scale < 1 or nil
        self.inst:StartUpdatingComponent(self)
        self.inst:PushEvent("startfiredamage", { low = self.takingfiredamagelow })
    end
    self.lastfiredamagetime = now
    if amount > 0 and (instant or now - self.takingfiredamagestarttime > self.fire_timestart) then
        self:DoDelta(-within_cap(self, amount, now) * scale, false, doer and doer.prefab or "fire", nil, doer)
        self.inst:PushEvent("firedamage")
    end
end

function Fire:OnUpdate()
    if GetTime() - self.lastfiredamagetime > COOL_OFF_SECONDS then
        self.takingfiredamage, self.takingfiredamagelow = false, nil
        self.inst:StopUpdatingComponent(self)
        self.inst:PushEvent("stopfiredamage")
    end
end

return Fire
