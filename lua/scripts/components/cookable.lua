-- An item that a cooker turns into `product`, a prefab name or a function that returns one.
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

---@class Cookable
local Cookable = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("cookable")
end)

setters(Cookable, { SetOnCookedFn = "oncooked" })

---Makes the product, half as spoiled as the raw item, which the caller removes.
---@param cooker EntityScript
---@param chef EntityScript?
---@return EntityScript?
function Cookable:Cook(cooker, chef)
    local inst = self.inst
    upkeep.call(self.oncooked, inst, cooker, chef)
    local name = FunctionOrValue(self.product, inst, cooker, chef)
    local dish = name and SpawnPrefab(name)
    local raw = not inst:HasTag("smallcreature") and inst.components.perishable
    if dish and raw and dish.components.perishable then
        dish.components.perishable:SetPercent((1 + raw:GetPercent()) / 2)
    end
    return dish
end

function Cookable:OnRemoveFromEntity()
    self.inst:RemoveTag("cookable")
end

return Cookable
