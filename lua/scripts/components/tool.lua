local function report_break(inst, data)
    local owner = inst.components.inventoryitem and inst.components.inventoryitem.owner
    if owner and data.percent <= 0 then
        owner:PushEvent("toolbroke", { tool = inst })
    end
end

---An item to work with.
---@class Tool
local Tool = Class(function(self, inst)
    self.inst = inst
    self.actions = {}
    inst:AddTag("tool")
    inst:ListenForEvent("percentusedchange", report_break)
end)

require("util/include")(Tool, "components/shared/working")

function Tool:OnRemoveFromEntity()
    self.inst:RemoveTag("tool")
    self.inst:RemoveEventCallback("percentusedchange", report_break)
    for action in pairs(self.actions) do
        self.inst:RemoveTag(action.id .. "_tool")
    end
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
