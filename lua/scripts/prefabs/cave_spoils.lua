-- What stalkers, toadstools and lureplants drop.
local effect = require("prefabs/makers/effect")
local item = require("prefabs/makers/item")

local T = TUNING
local SMALL, LARGE = T.STACK_SIZE_SMALLITEM, T.STACK_SIZE_LARGEITEM

local function vegetable(name, health, hunger, sanity, perish)
    local food = { type = FOODTYPE.VEGGIE, health = health, hunger = hunger, sanity = sanity }
    return item(name, { stack = SMALL, food = food, perish = perish, burn = T.TINY_BURNTIME })
end

local function meat(name, health, hunger, sanity, spec)
    spec.food = { type = FOODTYPE.MEAT, ismeat = true, health = health, hunger = hunger, sanity = sanity }
    spec.tags, spec.bait, spec.gold = JoinArrays({ "meat" }, spec.tags or {}), true, spec.gold or 1
    return item(name, spec)
end

local function trophy(name, ...)
    return item(name, { stack = false, tags = { ... } })
end

local function plant_bulb(inst, spot)
    local plant = SpawnPrefab("lureplant")
    plant.Transform:SetPosition(spot:Get())
    plant:PushEvent("freshspawn")
    inst.components.stackable:Get():Remove()
end

local function bulb(inst)
    inst:AddComponent("deployable").ondeploy = plant_bulb
end

return vegetable("foliage", 1, 0, 0, T.PERISH_FAST),
    vegetable("wormlight_lesser", 3, 12.5, -10, T.PERISH_MED),
    vegetable("red_cap", -20, 12.5, 0, T.PERISH_MED),
    vegetable("green_cap", 0, 12.5, -50, T.PERISH_MED),
    vegetable("blue_cap", 20, 12.5, -15, T.PERISH_MED),
    meat(
        "plantmeat",
        0,
        12.5,
        -10,
        { perish = T.PERISH_FAST, cooked = "plantmeat_cooked", tags = { "rawmeat", "lureplant_bait" } }
    ),
    meat("plantmeat_cooked", 1, 18.75, 0, { perish = T.PERISH_MED }),
    meat("froglegs", 0, 12.5, -10, { stack = SMALL, perish = T.PERISH_FAST, gold = 0, tags = { "rawmeat" } }),
    item("shroom_skin", { stack = LARGE }),
    item("lureplantbulb", { stack = LARGE, fuel = T.LARGE_FUEL, burn = T.LARGE_BURNTIME, master = bulb }),
    trophy("shadowheart", "shadowheart"),
    trophy("thurible"),
    trophy("armorskeleton", "fossil"),
    trophy("skeletonhat"),
    trophy("chesspiece_stalker_sketch", "sketch"),
    trophy("chesspiece_toadstool_sketch", "sketch"),
    effect("collapse_small")
