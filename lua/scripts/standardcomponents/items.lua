-- Items that float, and live animals that keep only so long in a pocket.

---@param inst table
---@param size "small"|"med"|"large"|nil
---@param offset number?
---@param scale number|number[]|nil
---@param swap_bank boolean?
---@param float_index number?
---@param swap_data table?
---@return table floater
function MakeInventoryFloatable(inst, size, offset, scale, swap_bank, float_index, swap_data)
    inst:AddComponent("floater")
    local floater = inst.components.floater
    floater:SetSize(size or "small")
    floater:SetVerticalOffset(offset)
    floater:SetScale(scale)
    floater:SetBankSwapOnFloat(swap_bank or false, float_index, swap_data)
    return floater
end

local function starve(inst)
    local owner = inst.components.inventoryitem.owner
    local holder = owner and (owner.components.inventory or owner.components.container)
    local count = inst.components.stackable and inst.components.stackable:StackSize() or 1
    local lootdropper = holder and inst.components.lootdropper
    inst.components.inventoryitem:RemoveFromOwner(true)
    for _ = 1, lootdropper and count or 0 do
        for _, prefab in ipairs(lootdropper:GenerateLoot()) do
            holder:GiveItem(SpawnPrefab(prefab))
        end
    end
    inst:Remove()
end

---@param inst table
function MakeSmallPerishableCreaturePristine(inst)
    inst:AddTag("show_spoilage")
end

---Makes a creature starve after `starvetime` seconds of being carried.
---@param inst table
---@param starvetime number
---@param oninventory fun(inst: table, owner: table)?
---@param ondropped fun(inst: table)?
function MakeSmallPerishableCreature(inst, starvetime, oninventory, ondropped)
    MakeSmallPerishableCreaturePristine(inst)
    inst:AddComponent("perishable")
    local perishable, item = inst.components.perishable, inst.components.inventoryitem
    perishable:SetPerishTime(starvetime)
    perishable:SetOnPerishFn(starve)
    perishable:StopPerishing()

    item:SetOnPutInInventoryFn(function(_, owner)
        perishable:StartPerishing()
        return oninventory and oninventory(inst, owner)
    end)
    item:SetOnDroppedFn(function()
        perishable:StopPerishing()
        return ondropped and ondropped(inst)
    end)
end

---@param inst table
function MakeFeedableSmallLivestockPristine(inst)
    MakeSmallPerishableCreaturePristine(inst)
    inst:AddTag("small_livestock")
end

---As MakeSmallPerishableCreature, but each meal restores the creature.
---@param inst table
---@param starvetime number
---@param oninventory fun(inst: table, owner: table)?
---@param ondropped fun(inst: table)?
function MakeFeedableSmallLivestock(inst, starvetime, oninventory, ondropped)
    MakeFeedableSmallLivestockPristine(inst)
    MakeSmallPerishableCreature(inst, starvetime, oninventory, ondropped)
    if inst.components.eater == nil then
        inst:AddComponent("eater")
    end
    inst.components.eater:SetOnEatFn(function()
        inst.components.perishable:SetPercent(1)
    end)
end
