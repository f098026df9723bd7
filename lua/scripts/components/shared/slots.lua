-- Numbered slots, as an inventory's pockets and a container both have them. `slots` maps a number to an item.
local slots = {}

---@param item EntityScript
---@return integer
function slots.size_of(item)
    return item.components.stackable and item.components.stackable:StackSize() or 1
end

---@param held table<integer, EntityScript>
---@return EntityScript[] items In slot order.
function slots.list(held)
    local items = {}
    for slot = 1, table.maxn(held) do
        items[#items + 1] = held[slot]
    end
    return items
end

---How many of `item` could join the stack `held`.
---@return number
function slots.room_on(held, item)
    local stack = held ~= item and held.components.stackable
    return stack and item.components.stackable and stack:CanStackWith(item) and math.max(stack:RoomLeft(), 0) or 0
end

---@return integer? slot The first whose stack has room for the item.
function slots.find_stack(holder, held, item)
    for slot = 1, holder.acceptsstacks and table.maxn(held) or 0 do
        if held[slot] and slots.room_on(held[slot], item) > 0 then
            return slot
        end
    end
end

---@return integer? slot The first empty one that may take the item.
function slots.find_empty(holder, held, item)
    for slot = 1, holder:GetNumSlots() do
        if not held[slot] and holder:CanTakeItemInSlot(item, slot) then
            return slot
        end
    end
end

---@return number count How many of the item the slots have room for.
function slots.capacity(holder, held, item)
    local room, stack = 0, holder.acceptsstacks and item.components.stackable
    for slot = 1, holder:GetNumSlots() do
        if held[slot] then
            room = room + (stack and slots.room_on(held[slot], item) or 0)
        elseif holder:CanTakeItemInSlot(item, slot) then
            room = room + (stack and stack.maxsize or 1)
        end
    end
    return room
end

---@param unlimited boolean?
function slots.set_unlimited(item, unlimited)
    if item.components.stackable then
        item.components.stackable:SetIgnoreMaxSize(unlimited)
    end
end

---@return EntityScript? stack Of the usual size, split off an item that has more.
function slots.split_full_stack(item)
    local stack = item.components.stackable
    return stack and stack:IsOverStacked() and stack:Get(stack.originalmaxsize or stack.maxsize) or nil
end

---Puts as much of an item as fits into one slot, and pushes "itemget" if the slot was empty.
---@return EntityScript? leftovers
function slots.put(holder, held, item, slot, src_pos)
    if held[slot] then
        return held[slot].components.stackable:Put(item, src_pos)
    end
    local placed = not holder.acceptsstacks and item.components.stackable and item.components.stackable:Get() or item
    held[slot] = placed
    if holder.infinitestacksize then
        slots.set_unlimited(placed, true)
    end
    placed.components.inventoryitem:OnPutInInventory(holder.inst)
    holder.inst:PushEvent("itemget", { item = placed, slot = slot, src_pos = src_pos })
    return placed ~= item and item or nil
end

---Whether `put` could place any of the item in that slot.
---@return boolean
function slots.fits(holder, held, item, slot)
    if held[slot] then
        return holder.acceptsstacks and slots.room_on(held[slot], item) > 0
    end
    return slot >= 1 and slot <= holder:GetNumSlots() and holder:CanTakeItemInSlot(item, slot)
end

---Takes an item out of its slot, and pushes "itemlose".
function slots.vacate(holder, held, slot)
    local item = held[slot]
    held[slot] = nil
    if holder.infinitestacksize then
        slots.set_unlimited(item, false)
    end
    holder.inst:PushEvent("itemlose", { slot = slot, prev_item = item })
    item.components.inventoryitem:OnRemoved()
end

---@return EntityScript? one Split off the item, if only one is wanted and it has more.
function slots.split_one(item, wholestack)
    local stack = not wholestack and item.components.stackable
    if stack and stack:IsStack() then
        local one = stack:Get()
        one.Transform:SetPosition(item.Transform:GetWorldPosition())
        return one
    end
end

---Lets an item that nobody holds fall at a point.
function slots.drop(holder, item, pos, randomdir)
    item.Transform:SetPosition((pos or holder.inst:GetPosition()):Get())
    if item.components.inventoryitem then
        item.components.inventoryitem:OnDropped(randomdir)
    end
    holder.inst:PushEvent("dropitem", { item = item })
    return item
end

---@param held table<any, EntityScript>
---@param references integer[] Gains the GUIDs that the items mention.
---@return table<any, table> records Under the same keys.
function slots.save(held, references)
    local records = {}
    for slot, item in orderedPairs(held) do
        if item.persists then
            local record, mentioned = item:GetSaveRecord()
            records[slot] = record
            ConcatArrays(references, mentioned or {})
        end
    end
    return records
end

---Spawns each saved item and hands it to `restore` with its slot.
function slots.load(records, newents, restore)
    for slot, record in orderedPairs(records or {}) do
        local item = SpawnSaveRecord(record, newents)
        if item then
            restore(item, slot)
        end
    end
end

return slots
