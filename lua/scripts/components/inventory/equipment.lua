-- What is worn and wielded, and the protection that it gives.
local slots = require("components/shared/slots")

local Equipment = {}

local function update_set(self, item, is_equipping)
    if item.components.setbonus then
        item.components.setbonus:UpdateSetBonus(self, is_equipping)
    end
end

---@param eslot string
---@return EntityScript?
function Equipment:GetEquippedItem(eslot)
    return self.equipslots[eslot]
end

---@return string? eslot
function Equipment:IsItemEquipped(item)
    return table.reverselookup(self.equipslots, item)
end

---Calls `fn(item, ...)` for each thing worn.
function Equipment:ForEachEquipment(fn, ...)
    if next(self.equipslots) then
        for _, item in orderedPairs(self.equipslots) do
            fn(item, ...)
        end
    end
end

local function wears(self, test)
    for _, item in pairs(self.equipslots) do
        if test(item) then
            return true
        end
    end
    return false
end

---@return boolean
function Equipment:HasAnyEquipment()
    return next(self.equipslots) ~= nil
end

---@return boolean
function Equipment:EquipHasTag(tag)
    return wears(self, function(item)
        return item:HasTag(tag)
    end)
end

---@param tag string? Without it, any armour counts.
---@return boolean
function Equipment:ArmorHasTag(tag)
    return wears(self, function(item)
        return item.components.armor and (tag == nil or item:HasTag(tag))
    end)
end

---@return boolean
function Equipment:IsWearingArmor()
    return self:ArmorHasTag(nil)
end

---@return boolean insulated Against electricity.
function Equipment:IsInsulated()
    return self.isexternallyinsulated:Get()
        or wears(self, function(item)
            return item.components.equippable:IsInsulated()
        end)
end

---@return boolean
function Equipment:IsHeavyLifting()
    return self.heavylifting
end

---@param eslot string? Without it, everything worn is summed.
---@return number
function Equipment:GetWaterproofness(eslot)
    local total = 0
    for _, item in orderedPairs(eslot and { self.equipslots[eslot] } or self.equipslots) do
        total = total + (item.components.waterproofer and item.components.waterproofer:GetEffectiveness() or 0)
    end
    return total
end

---@return boolean
function Equipment:IsWaterproof()
    return self:GetWaterproofness() >= 1
end

---Takes an item off. It stays the inventory's, in no slot, for the caller to put somewhere.
---@param eslot string
---@param slip boolean?
---@param force boolean? Even if the item prevents it.
---@return EntityScript?
function Equipment:Unequip(eslot, slip, force)
    local item = self.equipslots[eslot]
    local equippable = item and item.components.equippable
    if equippable and equippable:ShouldPreventUnequipping() and not force then
        return nil
    elseif equippable then
        update_set(self, item, false)
        equippable:Unequip(self.inst)
    end
    self.equipslots[eslot] = nil
    self.heavylifting = self.heavylifting and eslot ~= EQUIPSLOTS.BODY
    self.inst:PushEvent("unequip", { item = item, eslot = eslot, slip = slip })
    return item
end

local function stow(self, item, slot, to_cursor)
    if not self:CanTakeItemInSlot(item) then
        self:DropItem(item, true, true)
    elseif to_cursor then
        self:GiveActiveItem(item)
    else
        self:GiveItem(item, slot)
    end
end

---Puts an item on, from wherever it is. What it replaces takes its pocket.
---@param item EntityScript?
---@param old_to_active boolean? What it replaces goes to the cursor instead.
---@param no_animation boolean?
---@return true? equipped
function Equipment:Equip(item, old_to_active, no_animation)
    local equippable = item and item:IsValid() and item.components.equippable
    if not equippable or equippable:IsRestricted(self.inst) then
        return nil
    end
    local eslot, pocket, from_ground = equippable.equipslot, self:GetItemSlot(item), not item:IsInLimbo()
    local old = self.equipslots[eslot]
    if old == item or (old and old.components.equippable:ShouldPreventUnequipping()) then
        return nil
    end

    local one = slots.split_one(item, equippable.equipstack)
    if one and from_ground then
        self:GiveItem(item)
    end
    item = one or item.components.inventoryitem:RemoveFromOwner(true) or item
    if item.components.inventoryitem:OnPickup(self.inst) then
        return nil
    elseif old then
        stow(self, self:Unequip(eslot), pocket, old_to_active)
    end
    item.components.inventoryitem:OnPutInInventory(self.inst)
    self.equipslots[eslot] = item
    self.heavylifting = self:EquipHasTag("heavy")
    item.components.equippable:Equip(self.inst, from_ground)
    update_set(self, item, true)
    self.inst:PushEvent("equip", { item = item, eslot = eslot, no_animation = no_animation })
    return true
end

local function find_resistance(self, attacker, weapon)
    for _, item in orderedPairs(self.equipslots) do
        local resistance = item.components.resistance
        if resistance and resistance:HasResistance(attacker, weapon) and resistance:ShouldResistDamage() then
            return resistance
        end
    end
end

---The best piece of armour sets how much is absorbed; all pieces share the wear, by their own absorption.
---@return number damage What gets through.
function Equipment:ApplyDamage(damage, attacker, weapon)
    local resistance = find_resistance(self, attacker, weapon)
    if resistance then
        resistance:ResistDamage(damage, attacker)
        return 0
    end
    local pieces, best, total = {}, 0, 0
    self:ForEachEquipment(function(item)
        local armor = item.components.armor
        local share = armor and armor:GetAbsorption(attacker, weapon)
        if share and share > 0 then
            pieces[#pieces + 1] = { armor = armor, share = share }
            best, total = math.max(best, share), total + share
        end
    end)
    local absorbed = damage * best
    for _, piece in ipairs(pieces) do
        piece.armor:TakeDamage(absorbed * piece.share / total + (piece.armor:GetBonusDamage(attacker, weapon) or 0))
    end
    return damage - absorbed
end

return Equipment
