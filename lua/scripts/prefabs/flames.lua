-- The flames that Burnable attaches to whatever is on fire, and the light that each one carries.
local PALE, BRIGHT, ORANGE = { 0.77, 0.77, 0.67 }, { 1, 1, 0.75 }, { 1, 0.75, 0.47 }

local function level(heat, radius, intensity, falloff, colour)
    return { heat = heat, radius = radius, intensity = intensity, falloff = falloff, colour = colour }
end

local function effect()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst:AddTag("FX")
    inst.persists = false
    return inst
end

local function current_heat(inst)
    local firefx = inst.components.firefx
    return firefx.level and firefx.levels[firefx.level].heat or 20
end

local function flame(name, levels)
    return Prefab(name, function()
        local inst = effect()
        inst.entity:AddAnimState()
        inst.entity:AddSoundEmitter()
        inst.entity:AddNetwork()
        inst.entity:SetPristine()
        if TheWorld.ismastersim then
            inst:AddComponent("firefx")
            inst.components.firefx.levels = levels
            inst:AddComponent("heater")
            inst.components.heater.heatfn = current_heat
        end
        return inst
    end)
end

local function light()
    local inst = effect()
    inst.entity:AddLight()
    inst.entity:AddNetwork()
    inst.entity:SetPristine()
    return inst
end

return Prefab("firefx_light", light),
    flame("fire", {
        level(30, 2, 0.75, 0.33, PALE),
        level(70, 3, 0.8, 0.33, BRIGHT),
        level(120, 4, 0.8, 0.33, BRIGHT),
        level(180, 5, 0.9, 0.25, ORANGE),
        level(220, 6, 0.9, 0.2, ORANGE),
        level(240, 7, 0.9, 0.2, ORANGE),
    }),
    flame("character_fire", {
        level(50, 2, 0.6, 0.7, PALE),
        level(65, 3, 0.75, 0.5, BRIGHT),
        level(80, 4, 0.8, 0.33, PALE),
    }),
    flame("campfirefire", {
        level(70, 2, 0.8, 0.33, BRIGHT),
        level(85, 3, 0.8, 0.33, BRIGHT),
        level(100, 4, 0.8, 0.33, BRIGHT),
        level(115, 5, 0.8, 0.33, BRIGHT),
    })
