local call = require("components/shared/upkeep").call

---Something to wear or wield.
---@class Equippable
---@field walkspeedmult number?
---@field restrictedtag string? Only players with this tag may put it on.
local Equippable = Class(function(self, inst)
    self.inst = inst
    self.equipslot, self.isequipped, self.equipstack, self.insulated = EQUIPSLOTS.HANDS, false, false, false
    self.dapperness, self.equippedmoisture, self.maxequippedmoisture = 0, 0, 0
end)

require("util/setters")(Equippable, {
    SetDappernessFn = "dapperfn",
    SetOnEquip = "onequipfn",
    SetOnEquipToModel = "onequiptomodelfn",
    SetOnPocket = "onpocketfn",
    SetOnUnequip = "onunequipfn",
    SetPreventUnequipping = "preventunequipping",
})

---@param owner EntityScript
---@param from_ground boolean?
function Equippable:Equip(owner, from_ground)
    self.isequipped = true
    if self.inst.components.burnable then
        self.inst.components.burnable:StopSmoldering()
    end
    call(self.onequipfn, self.inst, owner, from_ground)
    self.inst:PushEvent("equipped", { owner = owner })
end

---@param owner EntityScript
function Equippable:Unequip(owner)
    self.isequipped = false
    call(self.onunequipfn, self.inst, owner)
    self.inst:PushEvent("unequipped", { owner = owner })
end

function Equippable:ToPocket(owner)
    call(self.onpocketfn, self.inst, owner)
end

---@return boolean
function Equippable:IsEquipped()
    return self.isequipped
end

---@return boolean
function Equippable:IsInsulated()
    return self.insulated
end

---@return boolean?
function Equippable:ShouldPreventUnequipping()
    return self.preventunequipping
end

---@return boolean
function Equippable:IsRestricted(wearer)
    local tag = self.restrictedtag
    return tag ~= nil and tag ~= "" and wearer:HasTag("player") and not wearer:HasTag(tag)
end

---@return number
function Equippable:GetWalkSpeedMult()
    return self.walkspeedmult or 1
end

---@return number sanity A second.
function Equippable:GetDapperness(owner, ignore_wetness)
    local dry = self.dapperfn and self.dapperfn(self.inst, owner) or self.dapperness
    return dry + (not ignore_wetness and self.inst:GetIsWet() and TUNING.WET_ITEM_DAPPERNESS or 0)
end

return Equippable
