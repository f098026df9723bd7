local upkeep = require("components/shared/upkeep")

---Blows up, a whole stack at once.
---@class Explosive
local Explosive = Class(function(self, inst)
    self.inst = inst
    self.explosiverange, self.explosivedamage, self.buildingdamage, self.lightonexplode = 3, 200, 10, true
end)

require("util/setters")(Explosive, { SetAttacker = "attacker", SetOnExplodeFn = "onexplodefn" })

local function blast(self, victim, charges)
    local parts = victim.components
    if parts.workable and parts.workable:CanBeWorked() then
        parts.workable:WorkedBy(self.inst, self.buildingdamage * charges)
    end
    if not victim:IsValid() then
        return
    end
    if self.lightonexplode and parts.burnable and not (parts.fueled or victim:HasTag("burnt")) then
        parts.burnable:Ignite()
    end
    if parts.combat and not upkeep.is_dead(victim) then
        parts.combat:GetAttacked(self.attacker or self.inst, self.explosivedamage * charges)
    end
    victim:PushEvent("explosion", { explosive = self.inst })
end

function Explosive:OnBurnt()
    local inst, charges = self.inst, GetStackSize(self.inst)
    upkeep.call(self.onexplodefn, inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, victim in ipairs(TheSim:FindEntities(x, y, z, self.explosiverange, nil, { "INLIMBO", "notarget" })) do
        if victim ~= inst and victim:IsValid() then
            blast(self, victim, charges)
        end
    end
    for _ = 1, charges do
        TheWorld:PushEvent("explosion", { damage = self.explosivedamage })
    end
    inst:Remove()
end

return Explosive
