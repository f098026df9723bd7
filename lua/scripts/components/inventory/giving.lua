-- Finding room for an item: on a stack if there is one, else in a pocket, else in the backpack.
local slots = require("components/shared/slots")

local Giving = {}

---@param item EntityScript?
---@param slot integer?
---@return boolean
function Giving:CanTakeItemInSlot(item, slot)
    local carried = item and item.components.inventoryitem
    if not carried or (slot and (slot < 1 or slot > self.maxslots)) then
        return false
    end
    return carried.cangoincontainer or self.ignorescangoincontainer
end

local function backpack_for(self, item)
    local pack = self:GetOverflowContainer()
    return pack and pack:CanTakeItemInSlot(item) and pack or nil
end

---@return integer|string|nil slot
---@return table place `itemslots`, `equipslots` or the backpack's container.
function Giving:GetNextAvailableSlot(item)
    for eslot, worn in orderedPairs(self.equipslots) do
        if worn.components.equippable.equipstack and slots.room_on(worn, item) > 0 then
            return eslot, self.equipslots
        end
    end
    local pack = backpack_for(self, item)
    for _, find in ipairs({ slots.find_stack, slots.find_empty }) do
        local pocket, packed = find(self, self.itemslots, item), pack and find(pack, pack.slots, item)
        if packed and (not pocket or pack:ShouldPrioritizeContainer(item)) then
            return packed, pack
        elseif pocket then
            return pocket, self.itemslots
        end
    end
    return nil, self.itemslots
end

---@param most integer?
---@return integer count How many of the item's stack there is room for.
function Giving:CanAcceptCount(item, most)
    local pack = backpack_for(self, item)
    local room = slots.capacity(self, self.itemslots, item) + (pack and slots.capacity(pack, pack.slots, item) or 0)
    return math.min(room, slots.size_of(item), most or math.huge)
end

---@return EntityScript? leftovers
local function store(self, item, slot, place, src_pos)
    if place == self.equipslots then
        return place[slot].components.stackable:Put(item, src_pos)
    elseif place ~= self.itemslots then
        return slots.put(place, place.slots, item, slot, src_pos)
    end
    if not self.isloading then
        self.inst:PushEvent("gotnewitem", { item = item, slot = slot })
    end
    local leftovers = slots.put(self, place, item, slot, src_pos)
    if item:IsValid() and item.components.equippable then
        item.components.equippable:ToPocket()
    end
    return leftovers
end

local function overflow(self, item)
    local carried = item.components.inventoryitem
    if not (self.isloading or self.silentfull) and self.maxslots > 0 then
        self.inst:PushEvent("inventoryfull", { item = item })
    end
    if self.ignorefull then
        return
    elseif self.activeitem == nil and self.maxslots > 0 and not carried.canonlygoinpocket then
        carried:OnPutInInventory(self.inst)
        self:SetActiveItem(item)
        return true
    elseif self.activeitem and slots.room_on(self.activeitem, item) > 0 then
        item = self.activeitem.components.stackable:Put(item)
    end
    return item == nil or not slots.drop(self, item, nil, true)
end

---Takes an item from wherever it is. What finds no room goes to the cursor, or failing that to the ground.
---@param item EntityScript
---@param slot integer? The pocket to try first.
---@param src_pos Vector3?
---@return integer|boolean|nil taken The slot, if it has one of its own.
function Giving:GiveItem(item, slot, src_pos)
    local carried = item.components.inventoryitem
    if not (carried and item:IsValid()) then
        print("Warning: " .. tostring(item) .. " is not an inventory item, and cannot be given.")
        return nil
    end
    carried:RemoveFromOwner(true)
    if carried:OnPickup(self.inst, src_pos) or not item:IsValid() then
        return nil
    end
    local place = self.itemslots
    if not (slot and slots.fits(self, place, item, slot)) then
        slot, place = self:GetNextAvailableSlot(item)
    end
    while slot do
        if not store(self, item, slot, place, src_pos) then
            return place == self.itemslots and item:IsValid() and slot or true
        end
        slot, place = self:GetNextAvailableSlot(item)
    end
    return overflow(self, item)
end

---@param item EntityScript? Something that the inventory already owns.
function Giving:SetActiveItem(item)
    self.activeitem = item
    self.inst:PushEvent("newactiveitem", { item = item })
    local callback = item and item.components.inventoryitem.onactiveitemfn
    if callback then
        callback(item, self.inst)
    end
end

---Puts an item on the cursor, and what was there in a pocket.
---@param item EntityScript?
function Giving:GiveActiveItem(item)
    if item and item:IsValid() then
        local carried = item.components.inventoryitem
        self:ReturnActiveItem()
        carried:RemoveFromOwner(true)
        if not carried:OnPickup(self.inst) then
            carried:OnPutInInventory(self.inst)
            self:SetActiveItem(item)
            self.inst:PushEvent("itemget", { item = item })
        end
    end
end

---@param slot integer?
function Giving:ReturnActiveItem(slot)
    local item = self.activeitem
    if item and self:CanAcceptCount(item) > 0 then
        self:GiveItem(item, slot)
    elseif item then
        self:DropItem(item, true, true)
    end
end

---Puts the item back in a pocket if it is on the cursor.
function Giving:ReturnActiveActionItem(item)
    if item and item == self.activeitem then
        self:ReturnActiveItem()
    end
end

function Giving:TakeActiveItemFromAllOfSlot(slot)
    if self.activeitem == nil then
        self:GiveActiveItem(self.itemslots[slot])
    end
end

---Hands everything to another character, who wears what was worn if they can.
---@param receiver EntityScript
function Giving:TransferInventory(receiver)
    local theirs = receiver.components.inventory
    for _, item in ipairs(theirs and self:ReferenceAllItems() or {}) do
        if self:IsHolding(item) and not (self:IsItemEquipped(item) and theirs:Equip(item)) then
            theirs:GiveItem(item)
        end
    end
end

return Giving
