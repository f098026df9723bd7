local call = require("components/shared/upkeep").call

---Lets one entity stand for several of its kind.
---@class Stackable
local Stackable = Class(function(self, inst)
    self.inst = inst
    self.stacksize, self.maxsize = 1, TUNING.STACK_SIZE_MEDITEM
end)

require("util/setters")(Stackable, { SetOnDeStack = "ondestack" })

---@param ignore boolean
function Stackable:SetIgnoreMaxSize(ignore)
    local usual = self.originalmaxsize or self.maxsize
    self.maxsize, self.originalmaxsize = ignore and math.huge or usual, ignore and usual or nil
end

---@return integer
function Stackable:StackSize()
    return self.stacksize
end

---@return boolean
function Stackable:IsStack()
    return self.stacksize > 1
end

---@return boolean
function Stackable:IsFull()
    return self:RoomLeft() <= 0
end

---@return boolean
function Stackable:IsOverStacked()
    return self.stacksize > (self.originalmaxsize or self.maxsize)
end

---@return integer
function Stackable:RoomLeft()
    return self.maxsize - self.stacksize
end

---@return boolean
function Stackable:CanStackWith(item)
    return item.prefab == self.inst.prefab and item.skinname == self.inst.skinname
end

local function resize(self, size, src_pos)
    local change = { stacksize = size, oldstacksize = self.stacksize, src_pos = src_pos }
    self.stacksize = size
    self.inst:PushEvent("stacksizechange", change)
end

---@param size integer
function Stackable:SetStackSize(size)
    resize(self, size)
end

---Splits some off. Asked for all that it has, the stack returns itself.
---@param count integer? One by default.
---@return EntityScript
function Stackable:Get(count)
    local inst = self.inst
    count = count or 1
    if count >= self.stacksize then
        return inst
    end
    local split = SpawnPrefab(inst.prefab, inst.skinname, inst.skin_id)
    local from, to = inst.components, split.components
    self:SetStackSize(self.stacksize - count)
    to.stackable:SetStackSize(count)
    call(self.ondestack, split, inst)
    if from.perishable and to.perishable then
        to.perishable:SetPercent(from.perishable:GetPercent())
    end
    if from.inventoryitem and to.inventoryitem then
        to.inventoryitem:InheritMoisture(from.inventoryitem:GetMoisture(), from.inventoryitem:IsWet())
    end
    return split
end

---Takes as much of another stack as fits.
---@param item EntityScript
---@param src_pos Vector3?
---@return EntityScript? leftovers
function Stackable:Put(item, src_pos)
    assert(item ~= self.inst, "a stack cannot be put on itself")
    if not self:CanStackWith(item) then
        return nil
    end
    local mine, other = self.inst.components, item.components.stackable
    local moved = math.clamp(self:RoomLeft(), 0, other.stacksize)
    if mine.perishable then
        mine.perishable:Dilute(moved, item.components.perishable.perishremainingtime)
    end
    if mine.inventoryitem then
        mine.inventoryitem:DiluteMoisture(item, moved)
    end
    local leftovers = moved < other.stacksize and item or nil
    if leftovers then
        other:SetStackSize(other.stacksize - moved)
    else
        item:Remove()
    end
    resize(self, self.stacksize + moved, src_pos)
    return leftovers
end

function Stackable:OnSave()
    return self.stacksize ~= 1 and { stack = self.stacksize } or nil
end

function Stackable:OnLoad(data)
    self:SetStackSize(data.stack or self.stacksize)
end

---@return string
function Stackable:GetDebugString()
    return self.stacksize .. "/" .. self.maxsize
end

return Stackable
