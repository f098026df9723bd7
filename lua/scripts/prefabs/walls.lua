-- Walls and the items that build them. A wall blocks bodies and paths until its health is gone, then lies as rubble
-- that can be repaired.
local item = require("prefabs/makers/item")
local planted = require("prefabs/makers/planted")
local prop = require("prefabs/makers/prop")
local work = require("prefabs/makers/work")

local HAMMER_BLOWS = 3
local MOST_LOOT = 2

local KINDS = {
    { material = "stone", tag = "stone", health = "STONEWALL_HEALTH", loot = "rocks" },
    { material = "wood", tag = "wood", health = "WOODWALL_HEALTH", loot = "log", flammable = true },
    { material = "hay", tag = "grass", health = "HAYWALL_HEALTH", loot = "cutgrass", flammable = true },
}

local function unblock_paths(inst)
    if inst._pfpos then
        TheWorld.Pathfinder:RemoveWall(inst._pfpos:Get())
        inst._pfpos = nil
    end
end

local function refresh_blocking(inst)
    local standing = not inst.components.health:IsDead()
    inst.Physics:SetActive(standing)
    if not standing then
        unblock_paths(inst)
    elseif not inst._pfpos then
        inst._pfpos = inst:GetPosition()
        TheWorld.Pathfinder:AddWall(inst._pfpos:Get())
    end
end

local function on_health_change(inst, before, after)
    if (before > 0) ~= (after > 0) then
        inst.AnimState:PlayAnimation(after > 0 and "half" or "broken")
        refresh_blocking(inst)
    end
end

local function never()
    return false
end

local function add_health(inst, kind)
    inst:AddComponent("combat")
    inst.components.combat:SetKeepTargetFunction(never)
    inst:AddComponent("health")
    local health = inst.components.health
    health:SetMaxHealth(TUNING[kind.health])
    health:SetCurrentHealth(health.maxhealth / 2)
    health.ondelta, health.nofadeout, health.canheal = on_health_change, true, false
    health.fire_damage_scale = kind.flammable and 1 or 0
    inst:AddComponent("repairable")
    inst.components.repairable.repairmaterial = kind.material
    inst.components.repairable:SetHealthRepairable(true)
end

local function wall(kind)
    local function on_hammered(inst)
        for _ = 1, math.max(1, math.floor(MOST_LOOT * inst.components.health:GetPercent())) do
            inst.components.lootdropper:SpawnLootPrefab(kind.loot)
        end
        inst:Remove()
    end
    local function master(inst)
        add_health(inst, kind)
        work.allow(inst, ACTIONS.HAMMER, HAMMER_BLOWS, on_hammered)
        if kind.flammable then
            MakeMediumBurnable(inst)
            MakeLargePropagator(inst)
            inst.components.burnable.flammability, inst.components.burnable.nocharring = 0.5, true
            inst.components.propagator.flashpoint = 30 + 10 * math.random()
        end
        MakeHauntableWork(inst)
        -- Whoever spawns a wall places it afterwards.
        inst:DoTaskInTime(0, refresh_blocking)
        inst.OnRemoveEntity = unblock_paths
    end
    local name, tags = "wall_" .. kind.material, { "wall", "noauradamage", "electricdamageimmune", kind.tag }
    return prop(name, { bank = "wall", build = name, anim = "half", obstacle = 0.5, tags = tags, master = master })
end

local function snap_to_grid(placed, point)
    placed.Physics:Teleport(math.floor(point.x) + 0.5, 0, math.floor(point.z) + 0.5)
end

local function wall_item(kind)
    local name = "wall_" .. kind.material
    return item(name .. "_item", {
        bank = "wall",
        build = name,
        tags = { "wallbuilder" },
        repairs = { material = kind.material, health = TUNING[kind.health] / 6 },
        fuel = kind.flammable and TUNING.SMALL_FUEL,
        burn = kind.flammable and TUNING.MED_BURNTIME,
        sinks = not kind.flammable,
        master = function(inst)
            planted(inst, name, DEPLOYMODE.WALL, snap_to_grid)
        end,
    })
end

local prefabs = {}
for _, kind in ipairs(KINDS) do
    table.insert(prefabs, wall(kind))
    table.insert(prefabs, wall_item(kind))
end
return unpack(prefabs)
