-- An inventory item, described by what it is good for.
local prop = require("prefabs/makers/prop")

---@class ItemSpec: PropSpec
---@field stack? integer|false the largest stack; TUNING.STACK_SIZE_MEDITEM by default
---@field sinks? boolean otherwise it floats
---@field food? { type: string?, secondary: string?, health: number?, hunger: number?, sanity: number?, ismeat: true? }
---@field perish? number seconds until it becomes spoiled_food
---@field cooked? string the prefab that it cooks into
---@field dries? { [1]: string, [2]: number } the prefab that it dries into, and the seconds that takes
---@field fuel? number
---@field fueltype? string FUELTYPE.BURNABLE by default
---@field burn? number seconds that it burns for, on the ground
---@field gold? number makes it tradable, for this much gold
---@field bait? boolean
---@field repairs? { material: string, health: number?, work: number? }
---@field fertilizer? string the prefix of its figures in TUNING, such as "POOP"

local function add(inst, name)
    inst:AddComponent(name)
    return inst.components[name]
end

-- What each field of the spec adds, in the order that the components are added.
local TRAITS = {}

local function trait(field, apply)
    table.insert(TRAITS, { field = field, apply = apply })
end

trait("food", function(inst, food)
    local edible = add(inst, "edible")
    edible.foodtype, edible.secondaryfoodtype = food.type or FOODTYPE.GENERIC, food.secondary
    edible.healthvalue, edible.hungervalue, edible.sanityvalue = food.health or 0, food.hunger or 0, food.sanity or 0
    edible.ismeat = food.ismeat
end)

trait("perish", function(inst, seconds)
    local perishable = add(inst, "perishable")
    perishable.onperishreplacement = "spoiled_food"
    perishable:SetPerishTime(seconds)
    perishable:StartPerishing()
end)

trait("cooked", function(inst, product)
    add(inst, "cookable").product = product
end)

trait("dries", function(inst, dries)
    local dryable = add(inst, "dryable")
    dryable:SetProduct(dries[1])
    dryable:SetDryTime(dries[2])
end)

trait("fuel", function(inst, value, spec)
    local fuel = add(inst, "fuel")
    fuel.fuelvalue, fuel.fueltype = value, spec.fueltype or FUELTYPE.BURNABLE
end)

trait("burn", function(inst, seconds)
    MakeSmallBurnable(inst, seconds)
    MakeSmallPropagator(inst)
end)

trait("gold", function(inst, value)
    add(inst, "tradable").goldvalue = value
end)

trait("bait", function(inst)
    add(inst, "bait")
end)

trait("repairs", function(inst, repairs)
    local repairer = add(inst, "repairer")
    repairer.repairmaterial = repairs.material
    repairer.healthrepairvalue, repairer.workrepairvalue = repairs.health or 0, repairs.work or 0
end)

trait("fertilizer", function(inst, prefix)
    local fertilizer = add(inst, "fertilizer")
    fertilizer.fertilizervalue = TUNING[prefix .. "_FERTILIZE"]
    fertilizer.soil_cycles = TUNING[prefix .. "_SOILCYCLES"]
    fertilizer.withered_cycles = TUNING[prefix .. "_WITHEREDCYCLES"]
end)

local function furnish(inst, spec)
    add(inst, "inventoryitem"):SetSinks(spec.sinks or false)
    if spec.stack ~= false then
        add(inst, "stackable").maxsize = spec.stack or TUNING.STACK_SIZE_MEDITEM
    end
    for _, entry in ipairs(TRAITS) do
        if spec[entry.field] then
            entry.apply(inst, spec[entry.field], spec)
        end
    end
    local haunt = spec.perish and MakeHauntableLaunchAndPerish
        or spec.burn and MakeHauntableLaunchAndIgnite
        or MakeHauntableLaunch
    haunt(inst)
end

---@param name string
---@param spec ItemSpec
---@return table # a Prefab
return function(name, spec)
    local function common(inst)
        MakeInventoryPhysics(inst)
        if not spec.sinks then
            MakeInventoryFloatable(inst)
        end
        if spec.common then
            spec.common(inst)
        end
    end
    local function master(inst)
        furnish(inst, spec)
        if spec.master then
            spec.master(inst)
        end
    end
    return prop(name, setmetatable({ common = common, master = master }, { __index = spec }))
end
