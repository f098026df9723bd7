-- The flower's light, tweened frame by frame: it swells past full strength and settles, or drains to nothing.
local upkeep = require("components/shared/upkeep")

local glow = {}

local LIGHT_MIN_TIME, LIGHT_MAX_TIME = 4, 8
-- The swell peaks a third of the way through, this much wider and less faded than at rest.
local PEAK_AT, PEAK_RADIUS, PEAK_FALLOFF = 0.33, 1.33, 0.8
local DARK = { radius = 0, intensity = 0, falloff = 1 }

local function blend(inst, from, to, progress)
    local light = inst.Light
    light:SetRadius(Lerp(from.radius, to.radius, progress))
    light:SetIntensity(Lerp(from.intensity, to.intensity, progress))
    light:SetFalloff(Lerp(from.falloff, to.falloff, progress))
end

local function OnUpdateLight(inst, frames)
    local on, full = inst._islighton:value(), inst.light_params
    local frame = math.min(inst._lightframe:value() + frames, inst._lightmaxframe)
    inst._lightframe:set_local(frame)
    local progress = frame / inst._lightmaxframe
    local peak =
        { radius = full.radius * PEAK_RADIUS, intensity = full.intensity, falloff = full.falloff * PEAK_FALLOFF }
    if not on then
        blend(inst, full, DARK, progress)
    elseif progress < PEAK_AT then
        blend(inst, DARK, peak, progress / PEAK_AT)
    else
        blend(inst, peak, full, (progress - PEAK_AT) / (1 - PEAK_AT))
    end
    inst.Light:Enable(on or progress < 1)
    if progress >= 1 then
        upkeep.cancel(inst, "_lighttask")
    end
end

local function count_frames(inst)
    inst._lightmaxframe = math.floor((LIGHT_MIN_TIME + inst._lighttime:value()) / FRAMES + 0.5)
end

local function OnLightDirty(inst)
    count_frames(inst)
    inst._lighttask = inst._lighttask or inst:DoPeriodicTask(FRAMES, OnUpdateLight, nil, 1)
    OnUpdateLight(inst, 0)
end

---Starts a tween of four to eight seconds.
---@param inst EntityScript
---@param on boolean
---@return number seconds
function glow.fade(inst, on)
    inst._lighttime:set(math.random(0, LIGHT_MAX_TIME - LIGHT_MIN_TIME))
    inst._islighton:set(on)
    inst._lightframe:set(0)
    OnLightDirty(inst)
    return LIGHT_MIN_TIME + inst._lighttime:value()
end

---@param inst EntityScript
---@param on boolean
function glow.snap(inst, on)
    inst._islighton:set(on)
    inst._lightframe:set(inst._lightmaxframe)
    OnUpdateLight(inst, 0)
end

---Adds the light, off.
---@param inst EntityScript
---@param params { radius: number, intensity: number, falloff: number }
function glow.install(inst, params)
    inst.entity:AddLight()
    inst.light_params = params
    inst._lighttime = net_tinybyte(inst.GUID, "lightflier_flower._lighttime", "lightdirty")
    inst._lightframe = net_byte(inst.GUID, "lightflier_flower._lightframe", "lightdirty")
    inst._islighton = net_bool(inst.GUID, "lightflier_flower._islighton", "lightdirty")
    count_frames(inst)
    glow.snap(inst, false)
    if not TheWorld.ismastersim then
        inst:ListenForEvent("lightdirty", OnLightDirty)
    end
end

return glow
