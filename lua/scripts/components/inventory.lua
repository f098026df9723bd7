local slots = require("components/shared/slots")

local function drop_on_death(inst)
    inst.components.inventory:DropEverything(true)
end

---A character's pockets, worn equipment, and the item on a player's cursor.
---@class Inventory
---@field itemslots table<integer, EntityScript>
---@field equipslots table<string, EntityScript>
---@field activeitem EntityScript?
local Inventory = Class(function(self, inst)
    self.inst = inst
    self.itemslots, self.equipslots, self.opencontainers = {}, {}, {}
    self.maxslots, self.acceptsstacks, self.ignorescangoincontainer = MAXITEMSLOTS, true, false
    self.isopen, self.isvisible, self.heavylifting = false, false, false
    self.isexternallyinsulated = SourceModifierList(inst, false, SourceModifierList.boolean)
    self:EnableDropOnDeath()
end, nil, {})

require("util/include")(
    Inventory,
    "components/shared/searching",
    "components/inventory/equipment",
    "components/inventory/giving",
    "components/inventory/taking"
)

function Inventory:EnableDropOnDeath()
    if not self.dropondeath then
        self.dropondeath = true
        self.inst:ListenForEvent("death", drop_on_death)
    end
end

function Inventory:DisableDropOnDeath()
    self.dropondeath = false
    self.inst:RemoveEventCallback("death", drop_on_death)
end

Inventory.OnRemoveFromEntity = Inventory.DisableDropOnDeath

local function gather(self, worn)
    local items, pack = slots.list(self.itemslots), self:GetOverflowContainer()
    for _, item in orderedPairs(worn) do
        items[#items + 1] = item
    end
    items[#items + 1] = self.activeitem
    return pack and ConcatArrays(items, pack:GetAllItems()) or items
end

---@return EntityScript[] items In pockets, on the cursor and in the backpack.
function Inventory:ListStoredItems()
    return gather(self, {})
end

---@return EntityScript[] items Those, and what is worn.
function Inventory:ReferenceAllItems()
    return gather(self, self.equipslots)
end

---@return integer count Of pockets in use.
function Inventory:NumItems()
    return GetTableSize(self.itemslots)
end

---@return integer
function Inventory:NumStackedItems()
    local count = 0
    for _, item in pairs(self.itemslots) do
        count = count + slots.size_of(item)
    end
    return count
end

---@return integer
function Inventory:GetNumSlots()
    return self.maxslots
end

---@return boolean
function Inventory:IsFull()
    return self:NumItems() >= self.maxslots
end

---@return EntityScript?
function Inventory:GetItemInSlot(slot)
    return self.itemslots[slot]
end

---@return EntityScript?
function Inventory:GetFirstItemInAnySlot()
    return slots.list(self.itemslots)[1]
end

---@return integer?
function Inventory:GetItemSlot(item)
    return table.reverselookup(self.itemslots, item)
end

---@return EntityScript?
function Inventory:GetActiveItem()
    return self.activeitem
end

---@return Container? backpack
function Inventory:GetOverflowContainer()
    local worn = not self.ignoreoverflow and self:GetEquippedItem(EQUIPSLOTS.BODY)
    local container = worn and worn.components.container
    return container and container.canbeopened and container or nil
end

---@return boolean
function Inventory:IgnoresCanGoInContainer()
    return self.ignorescangoincontainer
end

function Inventory:Open()
    self.isopen, self.isvisible = true, true
end

function Inventory:Close()
    for container in orderedPairs(self.opencontainers) do
        container.components.container:Close(self.inst)
    end
    self.isopen, self.isvisible = false, false
end

function Inventory:Show()
    self.isvisible = self.isopen
end

function Inventory:Hide()
    self.isvisible = false
end

---@return boolean
function Inventory:IsOpenedBy(viewer)
    return self.isvisible and viewer == self.inst
end

function Inventory:OnSave()
    local references = {}
    local data = { items = slots.save(self.itemslots, references), equip = slots.save(self.equipslots, references) }
    data.activeitem = slots.save({ self.activeitem }, references)[1]
    return data, references
end

function Inventory:OnLoad(data, newents)
    self.isloading = true
    slots.load(data.items, newents, function(item, slot)
        self:GiveItem(item, slot)
    end)
    slots.load(data.equip, newents, function(item)
        return self:Equip(item) or self:GiveItem(item)
    end)
    slots.load({ data.activeitem }, newents, function(item)
        self:GiveItem(item)
    end)
    self.isloading = nil
end

return Inventory
