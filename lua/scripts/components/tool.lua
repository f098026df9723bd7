local upkeep = require("components/shared/upkeep")

---An item to work with. Its holder hears "toolbroke" when it wears out.
---@class Tool
local Tool = Class(function(self, inst)
    self.inst, self.actions = inst, {}
    upkeep.own_tags(self, { "tool" })
    function self.onwear(_, wear)
        local carried = inst.components.inventoryitem
        local holder = wear.percent <= 0 and carried and carried.owner
        if holder then
            holder:PushEvent("toolbroke", { tool = inst })
        end
    end
    inst:ListenForEvent("percentusedchange", self.onwear)
end)

require("util/include")(Tool, "components/shared/working")

function Tool:OnRemoveFromEntity()
    upkeep.own_tags(self, {})
    self.inst:RemoveEventCallback("percentusedchange", self.onwear)
end

---@param tough boolean?
function Tool:EnableToughWork(tough)
    self.tough = tough ~= false
end

---@return boolean
function Tool:CanDoToughWork()
    return self.tough == true
end

return Tool
