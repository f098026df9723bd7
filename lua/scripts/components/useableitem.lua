local call = require("components/shared/upkeep").call

---Equipment with a use of its own while it is worn.
---@class UseableItem
local UseableItem = Class(function(self, inst)
    self.inst = inst
    self.inuse = false
end, nil, { inuse = require("util/settag")("inuse") })

require("util/setters")(UseableItem, { SetOnStopUseFn = "onstopusefn", SetOnUseFn = "onusefn" })

---@return boolean
function UseableItem:CanInteract()
    local equippable = self.inst.components.equippable
    return not self.inuse and equippable ~= nil and equippable:IsEquipped()
end

---@return boolean inuse
function UseableItem:StartUsingItem()
    self.inuse = true
    self.inuse = call(self.onusefn, self.inst) ~= false
    call(self.stopuseevents, self.inst)
    return self.inuse
end

function UseableItem:StopUsingItem()
    self.inuse = false
    call(self.onstopusefn, self.inst)
end

return UseableItem
