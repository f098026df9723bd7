local upkeep = require("components/shared/upkeep")

---A kit that mends worn clothing.
---@class Sewing
---@field onsewn fun(inst: EntityScript, target: EntityScript, doer: EntityScript)?
local Sewing = Class(function(self, inst)
    self.inst = inst
    self.repair_value = 1
end)

---@return true? mended
function Sewing:DoSewing(target, doer)
    if not target:HasTag("needssewing") then
        return nil
    end
    target.components.fueled:DoDelta(self.repair_value)
    local parts = self.inst.components
    if parts.finiteuses then
        parts.finiteuses:Use(1)
    elseif parts.stackable then
        upkeep.use_one(self.inst)
    end
    upkeep.call(self.onsewn, self.inst, target, doer)
    return true
end

return Sewing
