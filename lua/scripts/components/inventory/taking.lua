-- Taking items out of an inventory.
local slots = require("components/shared/slots")

local Taking = {}

---@param item EntityScript?
---@param wholestack boolean? Otherwise one is split off.
---@return EntityScript? removed It lies at the holder's feet, owned by nobody.
function Taking:RemoveItem(item, wholestack)
    local one = item and slots.split_one(item, wholestack)
    if one or item == nil then
        return one
    end
    local slot, eslot, carried = self:GetItemSlot(item), self:IsItemEquipped(item), item.components.inventoryitem
    if slot then
        slots.vacate(self, self.itemslots, slot)
    elseif eslot then
        self:Unequip(eslot, nil, true)
        carried:OnRemoved()
    elseif item == self.activeitem then
        self:SetActiveItem(nil)
        self.inst:PushEvent("itemlose", { activeitem = true, prev_item = item })
        carried:OnRemoved()
    elseif carried and carried.owner == self.inst then
        carried:OnRemoved()
    elseif carried and carried.owner and self:IsHolding(item, true) then
        carried:RemoveFromOwner(true)
    end
    return item
end

---@return EntityScript?
function Taking:RemoveItemBySlot(slot)
    return self:RemoveItem(self.itemslots[slot], true)
end

---@param item EntityScript?
---@param wholestack boolean?
---@param randomdir boolean?
---@param pos Vector3?
---@return EntityScript? dropped
function Taking:DropItem(item, wholestack, randomdir, pos)
    local carried = item and item.components.inventoryitem
    return carried and slots.drop(self, carried:RemoveFromOwner(wholestack) or item, pos, randomdir)
end

---@return EntityScript?
function Taking:DropActiveItem()
    return self:DropItem(self.activeitem, true)
end

---@param filter fun(inst: EntityScript, item: EntityScript): boolean
function Taking:DropEverythingByFilter(filter)
    for _, item in ipairs(self:ReferenceAllItems()) do
        if self:IsHolding(item, true) and filter(self.inst, item) then
            self:DropItem(item, true, true)
        end
    end
end

function Taking:DropEverythingWithTag(tag)
    self:DropEverythingByFilter(function(_, item)
        return item:HasTag(tag)
    end)
end

---A backpack falls with what is in it.
---@param ondeath boolean? Items marked `keepondeath` stay.
---@param keepequip boolean?
function Taking:DropEverything(ondeath, keepequip)
    self:DropEverythingByFilter(function(_, item)
        local kept = ondeath and item.components.inventoryitem.keepondeath or keepequip and self:IsItemEquipped(item)
        return self:IsHolding(item) and not kept
    end)
end

---@param keep_backpack boolean?
function Taking:DropEquipped(keep_backpack)
    self:DropEverythingByFilter(function(_, item)
        return self:IsItemEquipped(item) and not (keep_backpack and item:HasTag("backpack"))
    end)
end

return Taking
