-- Keeps track of a pile, and of what is worth carrying to it. Needs an inventory.

local PILE_RADIUS = 3
local SIGHT = 15
local LOOT_TAGS = { "_inventoryitem" }
local NOT_LOOT_TAGS = { "INLIMBO", "NOCLICK", "fire", "heavy", "irreplaceable" }

---@class Hoarder
---@field inst EntityScript
---@field capacity integer how many things make a load
---@field delivered integer how many it has brought home in its life
local Hoarder = Class(function(self, inst)
    self.inst = inst
    self.capacity = 1
    self.delivered = 0
end)

---The pile is wherever the hoarder first stands.
---@return Vector3
function Hoarder:GetPile()
    self.pile = self.pile or self.inst:GetPosition()
    return self.pile
end

---@return integer
function Hoarder:CountCarried()
    return self.inst.components.inventory:NumItems()
end

---@return boolean
function Hoarder:IsFull()
    return self:CountCarried() >= self.capacity
end

---@return table? item the nearest thing on the ground that is not on the pile already
function Hoarder:FindLoot()
    return FindEntity(self.inst, SIGHT, function(item)
        return item.components.inventoryitem.canbepickedup
            and item:IsOnValidGround()
            and item:GetDistanceSqToPoint(self:GetPile()) > PILE_RADIUS * PILE_RADIUS
    end, LOOT_TAGS, NOT_LOOT_TAGS)
end

---Drops the load and pushes "hoarded".
---@return boolean unloaded false if there was nothing to drop
function Hoarder:Unload()
    local items = self.inst.components.inventory:FindItems(function()
        return true
    end)
    if #items == 0 then
        return false
    end
    for _, item in ipairs(items) do
        self.inst.components.inventory:DropItem(item, true, false, self:GetPile())
    end
    self.delivered = self.delivered + #items
    self.inst:PushEvent("hoarded", { count = #items })
    return true
end

---@return table
function Hoarder:OnSave()
    local pile = self:GetPile()
    return { x = pile.x, z = pile.z, delivered = self.delivered }
end

---@param data table
function Hoarder:OnLoad(data)
    self.pile = Vector3(data.x, 0, data.z)
    self.delivered = data.delivered
end

return Hoarder
