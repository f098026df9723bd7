-- The pig's house and the bunnyman's hutch. Each keeps one tenant, lets it out in its hours, and replaces it if lost.
require("worldsettingsutil")
local building = require("prefabs/makers/building")
local creature = require("prefabs/makers/creature")
local prop = require("prefabs/makers/prop")

local SHY_DIST, BOLD_DIST = 10, 13

local function is_occupied(inst)
    return inst.components.spawner ~= nil and inst.components.spawner:IsOccupied()
end

local function turn_out(inst)
    if is_occupied(inst) then
        inst.components.spawner:ReleaseChild()
    end
end

-- A pig at home keeps a lamp burning, and puts it out when a player comes near.
local function tend_lamp(inst)
    local prox = inst.components.playerprox
    inst.lightson = prox ~= nil and is_occupied(inst) and not prox:IsPlayerClose()
    inst.Light:Enable(inst.lightson)
end

local function on_vacate(inst, tenant)
    tend_lamp(inst)
    tenant:PushEvent("onvacatehome")
    tenant.components.health:SetPercent(1)
    if tenant.components.werebeast then
        tenant.components.werebeast:ResetTriggers()
    end
end

local function add_lamp(inst)
    inst.entity:AddLight()
    inst.Light:SetFalloff(1)
    inst.Light:SetIntensity(0.5)
    inst.Light:SetRadius(1)
    inst.Light:SetColour(180 / 255, 195 / 255, 50 / 255)
    inst.Light:Enable(false)
end

local function house(name, spec)
    local function respawn_time()
        return TUNING[name:upper() .. "_SPAWN_TIME"]
    end
    local function open_up(inst)
        if spec.is_open() then
            turn_out(inst)
        end
    end
    local function keep_hours(inst)
        inst:DoTaskInTime(1 + 2 * math.random(), open_up)
    end
    -- A new house has its tenant from the start; a loaded one has its own, or is waiting for another.
    local function move_in(inst)
        local spawner = inst.components.spawner
        if spawner and not spawner.child and not spawner:IsSpawnPending() then
            local tenant = SpawnPrefab(spawner.childname)
            spawner:TakeOwnership(tenant)
            spawner:GoHome(tenant)
        end
        open_up(inst)
    end

    local function master(inst)
        local spawner = creature.add(inst, "spawner").spawner
        WorldSettings_Spawner_SpawnDelay(inst, respawn_time(), TUNING[name:upper() .. "_ENABLED"])
        spawner:Configure(spec.tenant, respawn_time())
        spawner:CancelSpawning()
        spawner:SetOnOccupiedFn(tend_lamp)
        spawner:SetOnVacateFn(on_vacate)
        if spec.shy then
            local prox = creature.add(inst, "playerprox").playerprox
            prox:SetDist(SHY_DIST, BOLD_DIST)
            prox.onnear, prox.onfar = tend_lamp, tend_lamp
        end
        building(inst, turn_out)
        inst:WatchWorldState("iscaveday", keep_hours)
        inst:WatchWorldState("isacidraining", keep_hours)
        inst:DoTaskInTime(0, move_in)
        function inst.OnPreLoad(_, data)
            WorldSettings_Spawner_PreLoad(inst, data, respawn_time())
        end
    end
    return prop(name, { bank = spec.bank, tags = spec.tags, obstacle = 1, common = add_lamp, master = master })
end

return house("pighouse", {
    bank = "pig_house",
    tags = { "structure", "pig_house" },
    tenant = "pigman",
    shy = true,
    is_open = function()
        return TheWorld.state.iscaveday
    end,
}),
    house("rabbithouse", {
        bank = "rabbit_house",
        tags = { "structure", "cavedweller" },
        tenant = "bunnyman",
        is_open = function()
            return not (TheWorld.state.iscaveday or TheWorld.state.isacidraining)
        end,
    })
