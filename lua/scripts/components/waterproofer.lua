---Keeps off a share of the rain while worn.
---@class WaterProofer
local WaterProofer = Class(function(self, inst)
    self.inst = inst
    self.effectiveness = 1
    inst:AddTag("waterproofer")
    if inst.components.inventoryitem then
        inst.components.inventoryitem:EnableMoisture(false)
    end
end)

require("util/setters")(WaterProofer, { SetEffectiveness = "effectiveness" })

function WaterProofer:OnRemoveFromEntity()
    self.inst:RemoveTag("waterproofer")
end

---@return number
function WaterProofer:GetEffectiveness()
    return self.effectiveness
end

return WaterProofer
