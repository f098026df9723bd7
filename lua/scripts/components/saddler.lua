-- A saddle, and what it adds to its mount.

---@class Saddler
local Saddler = Class(function(self, inst)
    self.inst = inst
end)

require("util/setters")(Saddler, {
    SetAbsorption = "absorbpercent",
    SetBonusDamage = "bonusdamage",
    SetBonusSpeedMult = "speedmult",
    SetDiscardedCallback = "discardedcb",
})

function Saddler:SetSwaps(build, symbol, skin_guid)
    self.swapbuild, self.swapsymbol, self.skin_guid = build, symbol, skin_guid
end

---@return number
function Saddler:GetBonusDamage()
    return self.bonusdamage or 0
end

---@return number
function Saddler:GetBonusSpeedMult()
    return self.speedmult or 1
end

---@return number
function Saddler:GetAbsorption()
    return self.absorbpercent or 0
end

---@return number damage what gets through
---@return table? spdamage
function Saddler:ApplyDamage(damage, _, _, spdamage)
    return damage * (1 - self:GetAbsorption()), spdamage
end

return Saddler
