---Makes the class of a planar figure: a base, times its multipliers, plus its bonuses.
---@param noun "Damage"|"Defense"
---@return table class
return function(noun)
    local base = "base" .. noun:lower()
    local Planar = Class(function(self, inst)
        self.inst, self[base] = inst, 0
        self.externalmultipliers = SourceModifierList(inst)
        self.externalbonuses = SourceModifierList(inst, 0, SourceModifierList.additive)
    end)

    require("util/setters")(Planar, { ["SetBase" .. noun] = base })
    Planar["GetBase" .. noun] = function(self)
        return self[base]
    end
    Planar["Get" .. noun] = function(self)
        return self[base] * self:GetMultiplier() + self:GetBonus()
    end

    for kind, list in pairs({ Multiplier = "externalmultipliers", Bonus = "externalbonuses" }) do
        Planar["Add" .. kind] = function(self, source, value, key)
            self[list]:SetModifier(source, value, key)
        end
        Planar["Remove" .. kind] = function(self, source, key)
            self[list]:RemoveModifier(source, key)
        end
        Planar["Get" .. kind] = function(self)
            return self[list]:Get()
        end
    end
    return Planar
end
