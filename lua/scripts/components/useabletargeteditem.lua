-- An item that is used on one kind of entity, and stays in use until it is stopped.
local call = require("components/shared/upkeep").call
local settag = require("util/settag")

local function mirror_target(self, prefab, old)
    if old then
        self.inst:RemoveTag(old .. "_targeter")
    end
    if prefab then
        self.inst:AddTag(prefab .. "_targeter")
    end
end

---@class UseableTargetedItem
local UseableTargetedItem = Class(
    function(self, inst)
        self.inst = inst
        self.inuse_targeted, self.inventory_disableable = false, false
    end,
    nil,
    {
        inuse_targeted = settag("inuse_targeted"),
        inventory_disableable = settag("useabletargeteditem_inventorydisable"),
        useable_mounted = settag("useabletargeteditem_mounted"),
        useabletargetprefab = mirror_target,
    }
)

require("util/setters")(UseableTargetedItem, {
    SetInventoryDisable = "inventory_disableable",
    SetOnStopUseFn = "onstopusefn",
    SetOnUseFn = "onusefn",
    SetTargetPrefab = "useabletargetprefab",
    SetUseableMounted = "useable_mounted",
})

---@return boolean
function UseableTargetedItem:CanInteract()
    return not self.inuse_targeted
end

---@return boolean used
---@return string? reason
function UseableTargetedItem:StartUsingItem(target, doer)
    local used, reason = true, nil
    if self.onusefn then
        used, reason = self.onusefn(self.inst, target, doer)
    end
    self.inuse_targeted = used and self.inst:IsValid() or self.inuse_targeted
    return used, reason
end

function UseableTargetedItem:StopUsingItem()
    self.inuse_targeted = false
    call(self.onstopusefn, self.inst)
end

function UseableTargetedItem:OnRemoveFromEntity()
    self.inuse_targeted, self.inventory_disableable, self.useable_mounted = false, false, false
    self.useabletargetprefab = nil
end

return UseableTargetedItem
