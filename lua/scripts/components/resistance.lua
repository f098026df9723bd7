local call = require("components/shared/upkeep").call

---Equipment that stops the whole of a blow, if the attacker or the weapon has one of its tags.
---@class Resistance
local Resistance = Class(function(self, inst)
    self.inst, self.tags = inst, {}
end)

require("util/setters")(Resistance, { SetOnResistDamageFn = "onresistdamage", SetShouldResistFn = "shouldresistfn" })

function Resistance:AddResistance(tag)
    self.tags[tag] = true
end

function Resistance:RemoveResistance(tag)
    self.tags[tag] = nil
end

---@return boolean
function Resistance:HasResistanceToTag(tag)
    return self.tags[tag] == true
end

---@return boolean
function Resistance:HasResistance(attacker, weapon)
    local tags = table.getkeys(self.tags)
    return tags[1] ~= nil and attacker ~= nil and (attacker:HasAnyTag(tags) or weapon ~= nil and weapon:HasAnyTag(tags))
end

---@return boolean
function Resistance:ShouldResistDamage()
    return not self.shouldresistfn or self.shouldresistfn(self.inst)
end

function Resistance:ResistDamage(damage, attacker)
    call(self.onresistdamage, self.inst, damage, attacker)
    self.inst:PushEvent("damageresisted", { damage_amount = damage, attacker = attacker })
end

return Resistance
