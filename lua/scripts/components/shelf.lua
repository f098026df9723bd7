-- A place that shows one item, for anyone to take.
local upkeep = require("components/shared/upkeep")

local function advertise(self)
    self.inst:AddOrRemoveTag("takeshelfitem", self.cantakeitem and self.itemonshelf ~= nil)
end

---@class Shelf
---@field itemonshelf EntityScript?
---@field cantakeitem boolean
local Shelf = Class(function(self, inst)
    self.inst = inst
    self.cantakeitem = false
    self.cantakeitem = false
end, nil, { itemonshelf = advertise, cantakeitem = advertise })

require("util/setters")(Shelf, { SetOnShelfItem = "onshelfitemfn", SetOnTakeItem = "ontakeitemfn" })

function Shelf:OnRemoveFromEntity()
    self.inst:RemoveTag("takeshelfitem")
end

---@param item EntityScript
function Shelf:PutItemOnShelf(item)
    self.itemonshelf = item
    upkeep.call(self.onshelfitemfn, self.inst, item)
end

---@param taker EntityScript?
function Shelf:TakeItem(taker)
    local item = self.itemonshelf
    if not (item and self.cantakeitem) then
        return
    end
    if taker and taker.components.inventory then
        item.components.inventoryitem:RemoveFromOwner(true)
        taker.components.inventory:GiveItem(item, nil, self.inst:GetPosition())
        self.itemonshelf = nil
    end
    upkeep.call(self.ontakeitemfn, self.inst, taker, item)
end

---@return string
function Shelf:GetDebugString()
    return ("%s, %s"):format(tostring(self.itemonshelf or "empty"), self.cantakeitem and "open" or "closed")
end

return Shelf
