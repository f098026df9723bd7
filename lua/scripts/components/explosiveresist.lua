-- Each blast makes the next one hurt less, until some quiet seconds have passed.
local PERCENT = 100

---@class ExplosiveResist
local ExplosiveResist = Class(function(self, inst)
    self.inst, self.resistance, self.delayremaining = inst, 0, 0
    self.maxresistdamage = TUNING.EXPLOSIVE_MAX_RESIST_DAMAGE
    self.decaytime, self.decaydelay = TUNING.EXPLOSIVE_RESIST_DECAY_TIME, TUNING.EXPLOSIVE_RESIST_DECAY_DELAY
end)

---@return number # from 0 to 1
function ExplosiveResist:GetResistance()
    return self.resistance
end

---@param resistance number
function ExplosiveResist:SetResistance(resistance)
    self.resistance = math.clamp(resistance, 0, 1)
    self.inst[self.resistance > 0 and "StartUpdatingComponent" or "StopUpdatingComponent"](self.inst, self)
end

---@param change number
function ExplosiveResist:DoDelta(change)
    self:SetResistance(self.resistance + change)
end

---@param damage number
function ExplosiveResist:OnExplosiveDamage(damage)
    if damage > 0 then
        self.delayremaining = self.decaydelay
        self:DoDelta(damage / self.maxresistdamage)
    end
end

---@param dt number
function ExplosiveResist:OnUpdate(dt)
    local waited = math.min(dt, self.delayremaining)
    self.delayremaining = self.delayremaining - waited
    self:DoDelta((waited - dt) / self.decaytime)
end

function ExplosiveResist:OnSave()
    local percent = math.floor(self.resistance * PERCENT)
    return percent > 0 and { resistance = percent } or nil
end

function ExplosiveResist:OnLoad(data)
    self:SetResistance((data.resistance or 0) / PERCENT)
end

---@return string
function ExplosiveResist:GetDebugString()
    return ("Resistance: %.2f"):format(self.resistance)
end

return ExplosiveResist
