-- Plants that are picked: reeds, three that can also be dug up and replanted, and two that are gone once picked.
local item = require("prefabs/makers/item")
local planted = require("prefabs/makers/planted")
local prop = require("prefabs/makers/prop")
local work = require("prefabs/makers/work")

local function show(animation)
    return function(inst)
        inst.AnimState:PlayAnimation(animation)
    end
end

local function dig_up(inst)
    local pickable, lootdropper = inst.components.pickable, inst.components.lootdropper
    if pickable:CanBePicked() then
        lootdropper:SpawnLootPrefab(pickable.product)
    end
    local dead_wood = pickable:IsBarren() and inst:HasTag("bush")
    for _, prefab in ipairs(dead_wood and { "twigs", "twigs" } or { "dug_" .. inst.prefab }) do
        lootdropper:SpawnLootPrefab(prefab)
    end
    inst:Remove()
end

local function on_picked(inst)
    inst.AnimState:PlayAnimation(inst.components.pickable:IsBarren() and "idle_dead" or "picked")
end

-- A plant that has a number of crops in it needs fertilizer after a move; the others only have to regrow.
local function on_transplant(inst)
    local pickable = inst.components.pickable
    pickable[pickable.max_cycles and "MakeBarren" or "MakeEmpty"](pickable)
end

local function perennial(inst, product, regrow_time, cycles)
    inst:AddComponent("pickable")
    local pickable = inst.components.pickable
    pickable:SetUp(product, regrow_time)
    pickable.max_cycles, pickable.cycles_left = cycles, cycles
    pickable.onpickedfn, pickable.ontransplantfn = on_picked, on_transplant
    pickable.onregenfn, pickable.makeemptyfn, pickable.makebarrenfn = show("idle"), show("picked"), show("idle_dead")
    work.allow(inst, ACTIONS.DIG, 1, dig_up)
    MakeNoGrowInWinter(inst)
    MakeHauntableIgnite(inst)
end

local function berry_regrow_time(inst)
    local pickable = inst.components.pickable
    local crops_taken = math.max(0, pickable.max_cycles - pickable.cycles_left)
    return TUNING.BERRY_REGROW_TIME
        + TUNING.BERRY_REGROW_INCREASE * crops_taken
        + TUNING.BERRY_REGROW_VARIANCE * math.random()
end

local function flush_gobbler(bush)
    local perd, angle = SpawnPrefab("perd"), 2 * math.pi * math.random()
    perd.Transform:SetPosition((bush:GetPosition() + Vector3(math.cos(angle), 0, math.sin(angle))):Get())
    if not perd.components.homeseeker then
        perd:AddComponent("homeseeker")
    end
    perd.components.homeseeker:SetHome(bush)
end

local function on_berries_picked(inst, picker)
    on_picked(inst)
    if not (picker and picker:HasTag("berrythief")) and math.random() < TUNING.PERD_SPAWNCHANCE then
        inst:DoTaskInTime(3 + 3 * math.random(), flush_gobbler)
    end
end

local function berrybush(inst)
    perennial(inst, "berries", TUNING.BERRY_REGROW_TIME, TUNING.BERRYBUSH_CYCLES + math.random(2))
    inst.components.pickable.getregentimefn = berry_regrow_time
    inst.components.pickable.onpickedfn = on_berries_picked
    MakeLargeBurnable(inst)
    MakeMediumPropagator(inst)
end

local function grass(inst)
    perennial(inst, "cutgrass", TUNING.GRASS_REGROW_TIME, TUNING.GRASS_CYCLES)
    MakeMediumBurnable(inst)
    MakeSmallPropagator(inst)
end

local function sapling(inst)
    perennial(inst, "twigs", TUNING.SAPLING_REGROW_TIME)
    MakeMediumBurnable(inst)
    MakeSmallPropagator(inst)
end

local function reeds(inst)
    inst:AddComponent("pickable")
    local pickable = inst.components.pickable
    pickable:SetUp("cutreeds", TUNING.REEDS_REGROW_TIME)
    pickable.onpickedfn, pickable.makeemptyfn, pickable.onregenfn = show("picked"), show("picked"), show("idle")
    MakeSmallBurnable(inst, TUNING.SMALL_FUEL)
    MakeSmallPropagator(inst)
    MakeNoGrowInWinter(inst)
    MakeHauntableIgnite(inst)
end

local function annual(inst, product)
    inst:AddComponent("pickable")
    local pickable = inst.components.pickable
    pickable:SetUp(product, 10)
    pickable.quickpick, pickable.remove_when_picked = true, true
    MakeSmallBurnable(inst)
    MakeSmallPropagator(inst)
    MakeHauntable(inst)
end

local function on_flower_picked(inst, picker)
    if picker and picker.components.sanity and not picker:HasTag("plantkin") then
        picker.components.sanity:DoDelta(TUNING.SANITY_TINY)
    end
    TheWorld:PushEvent("plantkilled", { doer = picker, pos = inst:GetPosition() })
end

local function flower(inst)
    annual(inst, "petals")
    inst.components.pickable.onpickedfn = on_flower_picked
    inst.components.pickable.wildfirestarter = true
end

local function carrot(inst)
    annual(inst, "carrot")
end

local function transplant(plant)
    plant.components.pickable:OnTransplant()
end

local function dug(name)
    return item("dug_" .. name, {
        bank = name,
        anim = "dropped",
        tags = { "deployedplant" },
        stack = TUNING.STACK_SIZE_LARGEITEM,
        fuel = TUNING.LARGE_FUEL,
        burn = TUNING.LARGE_BURNTIME,
        master = function(inst)
            planted(inst, name, DEPLOYMODE.PLANT, transplant)
        end,
    })
end

local function slight_obstacle(inst)
    MakeSmallObstaclePhysics(inst, 0.1)
end

local WILD = { "plant", "renewable", "silviculture" }

return prop("berrybush", { tags = { "bush", "plant", "renewable" }, common = slight_obstacle, master = berrybush }),
    prop("grass", { build = "grass1", tags = WILD, master = grass }),
    prop("sapling", { anim = "sway", tags = WILD, master = sapling }),
    prop("reeds", { bank = "grass", build = "reeds", tags = { "plant", "silviculture" }, master = reeds }),
    prop("flower", { bank = "flowers", anim = "f1", tags = { "flower", "cattoy" }, master = flower }),
    prop("carrot_planted", { bank = "carrot", anim = "planted", master = carrot }),
    dug("berrybush"),
    dug("grass"),
    dug("sapling")
