local upkeep = require("components/shared/upkeep")

local WEAR_OFF_PERIOD = 1

---A player's sleepiness: it slows, and at the resistance it knocks out. `decayrate` wears off on each tick.
---@class Grogginess
local Grogginess = Class(function(self, inst)
    self.inst = inst
    self.grog_amount, self.resistance, self.decayrate, self.knockedout = 0, 1, 0.01, false
end)

require("util/setters")(
    Grogginess,
    { SetDecayRate = "decayrate", SetResistance = "resistance", SetSpeedModMultiplier = "speedmodmult" }
)

---@return number
function Grogginess:GetResistance()
    return self.resistance
end

---@return boolean
function Grogginess:IsKnockedOut()
    return self.knockedout
end

---@return boolean
function Grogginess:IsGroggy()
    return self.grog_amount > 0 and not self.knockedout
end

local function set_amount(self, amount)
    local inst = self.inst
    self.grog_amount = math.max(0, amount)
    inst:AddOrRemoveTag("groggy", amount > 0)
    if amount > 0 then
        local speed = Lerp(0.6, 0.4, math.min(1, amount / self.resistance))
        speed = math.min(1, speed * (self.speedmodmult or 1))
        inst.components.locomotor:SetExternalSpeedMultiplier(inst, "grogginess", speed)
    else
        inst.components.locomotor:RemoveExternalSpeedMultiplier(inst, "grogginess")
        upkeep.cancel(self, "task")
    end
end

local function wear_off(_, self)
    set_amount(self, self.grog_amount - self.decayrate * WEAR_OFF_PERIOD / FRAMES)
    if self.knockedout and GetTime() >= self.wakes_at then
        self:ComeTo()
    elseif self.knockedout and not self.task then
        self.task = self.inst:DoPeriodicTask(WEAR_OFF_PERIOD, wear_off, nil, self)
    end
end

---@param amount number
---@param seconds number? The least time knocked out.
function Grogginess:AddGrogginess(amount, seconds)
    if amount <= 0 then
        return
    end
    set_amount(self, self.grog_amount + amount)
    self.task = self.task or self.inst:DoPeriodicTask(WEAR_OFF_PERIOD, wear_off, nil, self)
    if self.grog_amount >= self.resistance then
        self.knockedout, self.wakes_at = true, math.max(self.wakes_at or 0, GetTime() + (seconds or 10))
        self.inst:PushEvent("knockedout")
    end
end

function Grogginess:ComeTo()
    if self.knockedout then
        self.knockedout, self.wakes_at = false, nil
        set_amount(self, math.min(self.grog_amount, self.resistance))
        self.inst:PushEvent("cometo")
    end
end

return Grogginess
