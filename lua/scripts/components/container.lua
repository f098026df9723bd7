local containers = require("containers")
local slots = require("components/shared/slots")

-- As in the game, only `WidgetSetup` may change these once it has been called.
local FIXED_BY_SETUP = (
    "acceptsstacks issidewidget itemtestfn numslots " .. "openlimit priorityfn type usespecificslotsforitems widget"
):split(" ")

---Slots that characters open, fill and empty.
---@class Container
---@field slots table<integer, EntityScript>
---@field itemtestfn (fun(container: Container, item: EntityScript, slot: integer?): boolean)?
local Container = Class(function(self, inst)
    self.inst = inst
    self.slots, self.numslots = {}, 0
    self.openlist, self.opencount = {}, 0
    self.canbeopened, self.acceptsstacks = true, true
    self.issidewidget, self.usespecificslotsforitems = false, false
end, nil, {})

require("util/include")(Container, "components/shared/searching", "components/container/opening")

---@param prefab string? The entry of `containers.params` to take; the entity's own by default.
---@param data table? Parameters to take instead.
function Container:WidgetSetup(prefab, data)
    for _, field in ipairs(FIXED_BY_SETUP) do
        removesetter(self, field)
    end
    containers.widgetsetup(self, prefab, data)
    for _, field in ipairs(FIXED_BY_SETUP) do
        makereadonly(self, field)
    end
end

---@param enable boolean Stacks inside have no limit, until they are taken out.
function Container:EnableInfiniteStackSize(enable)
    self.infinitestacksize = enable or nil
    for _, item in ipairs(self:GetAllItems()) do
        slots.set_unlimited(item, enable)
    end
end

---@return table?
function Container:GetWidget()
    return self.widget
end

---@param count integer
function Container:SetNumSlots(count)
    assert(count >= self.numslots, "a container cannot lose slots")
    self.numslots = count
end

---@return integer
function Container:GetNumSlots()
    return self.numslots
end

---@return integer count Of slots in use.
function Container:NumItems()
    return GetTableSize(self.slots)
end

---@return boolean
function Container:IsFull()
    return self:NumItems() >= self.numslots
end

---@return boolean
function Container:IsEmpty()
    return next(self.slots) == nil
end

---@return boolean
function Container:IsSideWidget()
    return self.issidewidget
end

---@return EntityScript[]
function Container:GetAllItems()
    return slots.list(self.slots)
end

Container.ListStoredItems, Container.ReferenceAllItems = Container.GetAllItems, Container.GetAllItems

---@return EntityScript?
function Container:GetItemInSlot(slot)
    return self.slots[slot]
end

---@return integer?
function Container:GetItemSlot(item)
    return table.reverselookup(self.slots, item)
end

---@return boolean
function Container:CanTakeItemInSlot(item, slot)
    local carried = item and item.components.inventoryitem
    if not carried or not carried.cangoincontainer or carried.canonlygoinpocket then
        return false
    elseif slot and (slot < 1 or slot > self.numslots) then
        return false
    end
    return self.itemtestfn == nil or self:itemtestfn(item, slot) or false
end

---@return boolean
function Container:ShouldPrioritizeContainer(item)
    return self.priorityfn ~= nil and self:CanTakeItemInSlot(item) and self:priorityfn(item)
end

---@return integer
function Container:CanAcceptCount(item, most)
    return math.min(slots.capacity(self, self.slots, item), slots.size_of(item), most or math.huge)
end

local function next_slot(self, item)
    return slots.find_stack(self, self.slots, item) or slots.find_empty(self, self.slots, item)
end

---@param item EntityScript?
---@param slot integer? The slot to try first.
---@param src_pos Vector3?
---@param drop_on_fail boolean? False leaves what does not fit to the caller.
---@return boolean stored All of it.
function Container:GiveItem(item, slot, src_pos, drop_on_fail)
    if item == nil then
        return false
    elseif self:CanTakeItemInSlot(item, slot) then
        item.components.inventoryitem:RemoveFromOwner(true)
        slot = slot and slots.fits(self, self.slots, item, slot) and slot or next_slot(self, item)
        while slot do
            if not slots.put(self, self.slots, item, slot, src_pos) then
                return true
            end
            slot = next_slot(self, item)
        end
    end
    if drop_on_fail ~= false then
        slots.drop(self, item, nil, true)
    end
    return false
end

---Drops what a stack has beyond its usual size.
function Container:DropOverstackedExcess(item)
    local stack = not item.components.inventoryitem.vanishing and item.components.stackable
    while stack and stack.originalmaxsize and stack:IsOverStacked() do
        local usual = stack.originalmaxsize
        slots.drop(self, stack:Get(math.min(usual, stack:StackSize() - usual)), nil, true)
    end
end

---@param wholestack boolean? Otherwise one is split off.
---@param keepoverstacked boolean? What an oversized stack has to spare stays inside; otherwise it is dropped.
---@return EntityScript? removed
function Container:RemoveItem(item, wholestack, _, keepoverstacked)
    local slot = item and self:GetItemSlot(item)
    local one = slot and (slots.split_one(item, wholestack) or keepoverstacked and slots.split_full_stack(item))
    if slot and not one then
        self:DropOverstackedExcess(item)
        slots.vacate(self, self.slots, slot)
    end
    return one or item
end

---@return EntityScript?
function Container:RemoveItemBySlot(slot)
    return self:RemoveItem(self.slots[slot], true)
end

---@return EntityScript[]
function Container:RemoveAllItems()
    local items = self:GetAllItems()
    for _, item in ipairs(items) do
        self:RemoveItem(item, true)
    end
    return items
end

---@param pos Vector3?
---@return EntityScript?
function Container:DropItemBySlot(slot, pos)
    local item = self:RemoveItemBySlot(slot)
    return item and slots.drop(self, item, pos, true)
end

---Drops one of the item.
function Container:DropItem(item)
    return self:DropItemAt(item, self.inst.Transform:GetWorldPosition())
end

function Container:DropItemAt(item, x, y, z)
    return item and slots.drop(self, self:RemoveItem(item), Vector3(x, y, z), true)
end

---@param filter fun(inst: EntityScript, item: EntityScript): boolean
---@param pos Vector3?
function Container:DropEverythingByFilter(filter, pos)
    for slot = 1, self.numslots do
        if self.slots[slot] and filter(self.inst, self.slots[slot]) then
            self:DropItemBySlot(slot, pos)
        end
    end
end

function Container:DropEverythingWithTag(tag, pos)
    self:DropEverythingByFilter(function(_, item)
        return item:HasTag(tag)
    end, pos)
end

---@param pos Vector3?
function Container:DropEverything(pos)
    for _, item in ipairs(self:RemoveAllItems()) do
        slots.drop(self, item, pos, true)
    end
end

function Container:OnSave()
    local references = {}
    return { items = slots.save(self.slots, references) }, references
end

function Container:OnLoad(data, newents)
    slots.load(data.items, newents, function(item, slot)
        self:GiveItem(item, slot)
    end)
end

return Container
