-- An item that is worn or wielded.
local item = require("prefabs/makers/item")

---@class GearSpec: ItemSpec
---@field slot string? EQUIPSLOTS.HANDS by default
---@field onequip fun(inst: EntityScript, owner: EntityScript)?
---@field onunequip fun(inst: EntityScript, owner: EntityScript)?

-- Mods wrap the two callbacks without checking that they are there.
local function show(inst, owner)
    owner.AnimState:OverrideSymbol("swap_object", "swap_" .. inst.prefab, "swap_" .. inst.prefab)
end

local function hide(_, owner)
    owner.AnimState:ClearOverrideSymbol("swap_object")
end

---@param name string
---@param spec GearSpec
---@return Prefab
return function(name, spec)
    local function master(inst)
        local equippable = inst:AddComponent("equippable")
        equippable.equipslot = spec.slot or EQUIPSLOTS.HANDS
        equippable:SetOnEquip(spec.onequip or show)
        equippable:SetOnUnequip(spec.onunequip or hide)
        spec.master(inst)
    end
    return item(name, MergeMaps(spec, { stack = false, master = master }))
end
