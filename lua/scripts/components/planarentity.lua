---A creature that shrugs off part of any ordinary blow, and more of a larger one.
---@class PlanarEntity
local PlanarEntity = Class(function(self, inst)
    self.inst = inst
end)

---@return number damage
---@return table? special Unchanged.
function PlanarEntity:AbsorbDamage(damage, _, _, special)
    return 8 * math.sqrt(damage + 16) - 32, special
end

return PlanarEntity
