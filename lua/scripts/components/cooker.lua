-- A fire or the like, on which cookable items can be cooked while it has fuel.
local upkeep = require("components/shared/upkeep")

---@class Cooker
local Cooker = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("cooker")
end)

---@param item EntityScript?
---@param chef EntityScript?
---@return boolean
function Cooker:CanCook(item, chef)
    local has, fueled = item and item.components or {}, self.inst.components.fueled
    if not has.cookable or (fueled and fueled:IsEmpty()) then
        return false
    elseif (has.burnable and has.burnable:IsBurning()) or (has.projectile and has.projectile:IsThrown()) then
        return false
    end
    return not self.inst:HasTag("dangerouscooker") or (chef ~= nil and chef:HasTag("expertchef"))
end

---Uses the item up.
---@param item EntityScript
---@param chef EntityScript?
---@return EntityScript? # the dish
function Cooker:CookItem(item, chef)
    if not self:CanCook(item, chef) then
        return nil
    end
    local dish = item.components.cookable:Cook(self.inst, chef)
    upkeep.call(self.oncookitem, item, dish)
    upkeep.call(self.oncookfn, self.inst, dish, chef)
    item:Remove()
    return dish
end

function Cooker:OnRemoveFromEntity()
    self.inst:RemoveTag("cooker")
end

return Cooker
