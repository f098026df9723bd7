-- What the forest and the caves share. Each is two entities: the world, and its network entity with the clock.
local new_fixture = require("prefabs/makers/fixture")

local function set_container(world, name, container)
    world.PocketDimensionContainers[name] = container
end

local function get_container(world, name)
    return world.PocketDimensionContainers[name]
end

local function can_fly_across_barriers(world)
    return world.cancrossbarriers_flying == true
end

local function build_network()
    local inst = new_fixture("NOCLICK")
    TheWorld.net = inst
    inst.entity:AddNetwork()
    inst.entity:SetPristine()
    for _, name in ipairs({ "clock", "seasons", "worldtemperature", "weather" }) do
        inst:AddComponent(name)
    end
    return inst
end

---@param name string
---@param customprefabs? string[]
---@param customassets? Asset[]
---@param common_postinit? fun(inst: EntityScript)
---@param master_postinit? fun(inst: EntityScript)
---@param tags? string[]
---@return Prefab world
---@return Prefab network
function MakeWorld(name, customprefabs, customassets, common_postinit, master_postinit, tags)
    local function build()
        local inst = new_fixture("NOCLICK")
        TheWorld = inst
        inst.ismastersim = TheNet:GetIsMasterSimulation()
        inst.ismastershard = inst.ismastersim and not TheShard:IsSecondary()
        inst.entity:AddTransform()
        inst.entity:AddMap()
        inst.entity:AddPathfinder()
        inst.entity:AddGroundCreep()
        inst.entity:AddSoundEmitter()
        for _, tag in ipairs(tags or {}) do
            inst:AddTag(tag)
        end
        inst:SetPrefabName("world")
        inst.worldprefab, inst.PocketDimensionContainers = name, {}
        inst.SetPocketDimensionContainer, inst.GetPocketDimensionContainer = set_container, get_container
        inst.CanFlyingCrossBarriers = can_fly_across_barriers

        inst.state = inst:AddComponent("worldstate").data
        inst:AddComponent("worldsettings")
        inst:AddComponent("ambientlighting")
        if common_postinit then
            common_postinit(inst)
        end
        inst.entity:SetPristine()
        if inst.ismastersim then
            inst:AddComponent("playerspawner")
            if master_postinit then
                master_postinit(inst)
            end
        end
        return inst
    end
    return Prefab(name, build, customassets, customprefabs), Prefab(name .. "_network", build_network)
end
