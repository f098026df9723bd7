-- The part of a player that every machine builds.
local body = {}

local PARTS = "Transform AnimState SoundEmitter DynamicShadow MiniMapEntity Light LightWatcher Network"
local TAGS = "player character scarytoprey lightningtarget trader freezable debuffable"
local MASS, RADIUS = 75, 0.5

-- Inert: a server has no screen to shake, fade or cover.
local SCREEN_METHODS = "ShakeCamera SnapCamera SetCameraDistance SetCameraZoomed ScreenFade ScreenFlash ShowHUD "
    .. "ShowActions ShowCrafting ShowPopUp"

local function inert() end

local function reading(component, method, otherwise)
    return function(inst)
        local gauge = inst.components[component]
        if gauge then
            return gauge[method](gauge)
        end
        return otherwise
    end
end

local READINGS = {
    GetMaxMoisture = reading("moisture", "GetMaxMoisture", 100),
    GetMoisture = reading("moisture", "GetMoisture", 0),
    GetTemperature = reading("temperature", "GetCurrent", TUNING.STARTING_TEMP),
    IsFreezing = reading("temperature", "IsFreezing", false),
    IsOverheating = reading("temperature", "IsOverheating", false),
}

---@param name string
---@return EntityScript
function body.create(name)
    local inst = CreateEntity()
    for part in PARTS:gmatch("%S+") do
        inst.entity["Add" .. part](inst.entity)
    end
    for tag in TAGS:gmatch("%S+") do
        inst:AddTag(tag)
    end
    for method in SCREEN_METHODS:gmatch("%S+") do
        inst[method] = inert
    end
    shallowcopy(READINGS, inst)

    MakeCharacterPhysics(inst, MASS, RADIUS)
    inst.Transform:SetFourFaced()
    inst.AnimState:SetBank("wilson")
    inst.AnimState:SetBuild(name)
    inst.AnimState:PlayAnimation("idle")
    inst.Light:Enable(false)
    inst.LightWatcher:SetLightThresh(0.075)
    inst.LightWatcher:SetDarkThresh(0.05)
    inst.entity:SetCanSleep(false)
    inst.persists, inst.isplayer, inst.userid = false, true, ""

    inst:AddComponent("talker")
    inst:AddComponent("playervision")
    return inst
end

return body
