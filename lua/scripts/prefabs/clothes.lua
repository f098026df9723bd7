-- Hats, armour and the backpack.
local gear = require("prefabs/makers/gear")

local function suit(name, figures, material)
    return gear(name, {
        slot = EQUIPSLOTS.BODY,
        tags = { material },
        fuel = TUNING.LARGE_FUEL,
        burn = TUNING.SMALL_BURNTIME,
        master = function(inst)
            inst:AddComponent("armor"):InitCondition(TUNING[figures], TUNING[figures .. "_ABSORPTION"])
        end,
    })
end

local function hat(name, spec)
    local furnish = spec.master
    function spec.master(inst)
        inst:AddComponent("waterproofer"):SetEffectiveness(TUNING.WATERPROOFNESS_SMALL)
        furnish(inst)
    end
    return gear(name, MergeMaps(spec, { slot = EQUIPSLOTS.HEAD, tags = { "hat" }, anim = "anim", gold = 0 }))
end

local footballhat = hat("footballhat", {
    master = function(inst)
        inst:AddComponent("armor"):InitCondition(TUNING.ARMOR_FOOTBALLHAT, TUNING.ARMOR_FOOTBALLHAT_ABSORPTION)
    end,
})

local strawhat = hat("strawhat", {
    fuel = TUNING.LARGE_FUEL,
    burn = TUNING.SMALL_BURNTIME,
    onequip = function(inst)
        inst.components.fueled:StartConsuming()
    end,
    onunequip = function(inst)
        inst.components.fueled:StopConsuming()
    end,
    master = function(inst)
        local insulator, fueled = inst:AddComponent("insulator"), inst:AddComponent("fueled")
        insulator:SetSummer()
        insulator:SetInsulation(TUNING.INSULATION_SMALL)
        fueled.fueltype = FUELTYPE.USAGE
        fueled:InitializeFuelLevel(TUNING.STRAWHAT_PERISHTIME)
        fueled:SetDepletedFn(inst.Remove)
    end,
})

local backpack = gear("backpack", {
    slot = EQUIPSLOTS.BODY,
    tags = { "backpack" },
    anim = "anim",
    burn = 10,
    onequip = function(inst, owner)
        inst.components.container:Open(owner)
    end,
    onunequip = function(inst, owner)
        inst.components.container:Close(owner)
    end,
    master = function(inst)
        inst.components.inventoryitem.cangoincontainer = false
        inst:AddComponent("container"):WidgetSetup("backpack")
        inst.components.burnable:SetOnBurntFn(function()
            inst.components.container:DropEverything()
            DefaultBurntFn(inst)
        end)
    end,
})

return suit("armorgrass", "ARMORGRASS", "grass"),
    suit("armorwood", "ARMORWOOD", "wood"),
    footballhat,
    strawhat,
    backpack
