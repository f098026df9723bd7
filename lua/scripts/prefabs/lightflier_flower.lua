-- A flower whose bulb is a lightflier. Light sets it glowing; when the glow ends, or it is picked or set alight, the
-- bulb flies off. It is called back a minute or two later, and the flower regrows slowly only if it is lost.
require("worldsettingsutil")
local boss = require("prefabs/makers/boss")
local creature = require("prefabs/makers/creature")
local glow = require("prefabs/lightflier_flower/glow")
local order = require("util/order")
local prop = require("prefabs/makers/prop")
local upkeep = require("components/shared/upkeep")

local RECALL_FREQUENCY = 8
local LIGHT_THRESHOLD, DARK_THRESHOLD = 0.075, 0.05
local PLANT_NAMES = { "_single", "_springy" }
-- For each light state, the animation that leads into it and the one that it rests in.
local ANIMATIONS = { ON = { "recharge", "idle" }, CHARGED = { "revive", "off" }, RECHARGING = { "drain", "withered" } }

local function SetLightState(inst, state)
    inst.light_state = state
    if inst.components.pickable:CanBePicked() then
        inst.AnimState:PlayAnimation(ANIMATIONS[state][1])
        inst.AnimState:PushAnimation(ANIMATIONS[state][2], true)
    end
end

local function CanTurnOn(inst)
    return inst.light_state == "CHARGED"
end

local function TurnOn(inst)
    if inst:CanTurnOn() and inst.components.pickable:CanBePicked() then
        inst:SetLightState("ON")
        local shine = TUNING.LIGHTFLIER_FLOWER_LIGHT_TIME + math.random() * TUNING.LIGHTFLIER_FLOWER_LIGHT_TIME_VARIANCE
        boss.restart_timer(inst, "turnoff", glow.fade(inst, true) + shine)
    end
end

local function TurnOnInLight(inst)
    if inst:IsInLight() then
        inst:TurnOn()
    end
end

local function TurnOff(inst)
    inst:SetLightState("RECHARGING")
    boss.restart_timer(inst, "recharge", glow.fade(inst, false) + TUNING.LIGHTFLIER_FLOWER_RECHARGE_TIME)
end

local function ForceOn(inst)
    inst:SetLightState("ON")
    glow.snap(inst, true)
end

local function ForceOff(inst)
    inst:SetLightState("RECHARGING")
    glow.snap(inst, false)
end

local function stop_timers(inst)
    inst.components.timer:StopTimer("turnoff")
    inst.components.timer:StopTimer("recharge")
end

local function is_free(flier)
    return flier:IsValid() and not flier.components.formationfollower.in_formation
end

local function is_missed(inst)
    return not inst.components.pickable:CanBePicked()
        and inst.components.childspawner.numchildrenoutside >= TUNING.LIGHTFLIER_FLOWER_TARGET_NUM_CHILDREN_OUTSIDE
end

local function CancelCallForLightflierTask(inst)
    upkeep.cancel(inst, "_call_for_lightflier_task")
    inst._lightflier_returning_home = nil
end

local function CallForLightflier(inst)
    if not is_missed(inst) then
        return CancelCallForLightflierTask(inst)
    elseif inst._lightflier_returning_home and is_free(inst._lightflier_returning_home) then
        return
    end
    inst._lightflier_returning_home = nil
    for _, flier in ipairs(order.keys(inst.components.childspawner.childrenoutside)) do
        inst._lightflier_returning_home = inst._lightflier_returning_home or is_free(flier) and flier or nil
    end
end

local function StartCallForLightflierTask(inst)
    CancelCallForLightflierTask(inst)
    local delay = TUNING.LIGHTFLIER_FLOWER_RECALL_DELAY + math.random() * TUNING.LIGHTFLIER_FLOWER_RECALL_DELAY_VARIANCE
    inst._call_for_lightflier_task = inst:DoPeriodicTask(RECALL_FREQUENCY, CallForLightflier, delay)
end

local function SpawnLightflierFromStalk(inst)
    local spawner, flier = inst.components.childspawner, SpawnPrefab("lightflier")
    flier.Transform:SetPosition(inst.Transform:GetWorldPosition())
    spawner:TakeOwnership(flier)
    spawner.childreninside = math.max(0, spawner.childreninside - 1)
    flier:PushEvent("startled")
end

local function on_picked(inst)
    SpawnLightflierFromStalk(inst)
    ForceOff(inst)
    stop_timers(inst)
    StartCallForLightflierTask(inst)
    inst.components.pickable:Pause()
    inst.SoundEmitter:PlaySound("dontstarve/wilson/pickup_lightbulb")
    inst.AnimState:PlayAnimation("picked")
end

local function let_go(inst)
    inst.components.pickable:Pick()
end

local function on_full(inst)
    CancelCallForLightflierTask(inst)
    stop_timers(inst)
    local tween = glow.fade(inst, true)
    ForceOn(inst)
    inst.components.timer:StartTimer("turnoff", tween + TUNING.LIGHTFLIER_FLOWER_RECHARGE_TIME + 1)
end

local function on_empty(inst)
    ForceOff(inst)
    inst.AnimState:PlayAnimation("picked")
end

local function OnGoHome(inst)
    if not inst.components.pickable:CanBePicked() then
        inst.components.pickable:Regen()
    end
    ForceOn(inst)
end

local function on_child_killed(inst)
    inst.components.pickable:Resume()
end

local function Recharge(inst)
    inst:SetLightState("CHARGED")
    TurnOnInLight(inst)
end

local function on_timer(inst, data)
    if data.name == "recharge" then
        Recharge(inst)
    elseif data.name == "turnoff" then
        TurnOff(inst)
        let_go(inst)
    end
end

local function OnIgnite(inst)
    TurnOff(inst)
    let_go(inst)
end

local function dress(inst, plantname)
    inst.plantname = plantname
    inst.AnimState:SetBank("bulb_plant" .. plantname)
    inst.AnimState:SetBuild("bulb_plant" .. plantname)
end

-- The light watcher knows nothing until it has been awake for a frame.
local function OnWake(inst)
    inst:DoTaskInTime(FRAMES, TurnOnInLight)
end

local methods = { SetLightState = SetLightState, CanTurnOn = CanTurnOn, TurnOn = TurnOn, OnEntityWake = OnWake }

function methods.debugstringfn(inst)
    return "State: " .. inst.light_state
end

function methods.OnSave(inst, data)
    data.light_state, data.plantname = inst.light_state, inst.plantname
end

function methods.OnPreLoad(inst, data)
    WorldSettings_Pickable_PreLoad(inst, data, TUNING.LIGHTFLIER_FLOWER_REGROW_TIME)
    inst._savedtimers = data and data.timer
end

-- Loading a full plant starts its glow afresh, so the saved timers are put back afterwards.
function methods.OnLoad(inst, data)
    stop_timers(inst)
    if inst._savedtimers then
        inst.components.timer:OnLoad(inst._savedtimers)
        inst._savedtimers = nil
    end
    dress(inst, data and data.plantname or inst.plantname)
    local resting = inst.components.timer:TimerExists("recharge") and "RECHARGING" or "CHARGED"
    inst:SetLightState(data and data.light_state == "ON" and "ON" or resting)
    glow.snap(inst, inst.light_state == "ON")
end

function methods.OnLoadPostPass(inst)
    if is_missed(inst) then
        StartCallForLightflierTask(inst)
    end
end

local function common(inst)
    glow.install(inst, { radius = 3, intensity = 0.8, falloff = 0.5 })
    inst.entity:AddLightWatcher()
    inst.LightWatcher:SetLightThresh(LIGHT_THRESHOLD)
    inst.LightWatcher:SetDarkThresh(DARK_THRESHOLD)
    inst:SetPrefabNameOverride("flower_cave")
end

local function master(inst)
    shallowcopy(methods, inst)
    inst.light_state = "CHARGED"
    dress(inst, GetRandomItem(PLANT_NAMES))
    local has = creature.add(inst, "timer pickable childspawner lootdropper")
    local pickable, spawner = has.pickable, has.childspawner
    WorldSettings_Pickable_RegenTime(inst, TUNING.LIGHTFLIER_FLOWER_REGROW_TIME, TUNING.LIGHTFLIER_FLOWER_PICKABLE)
    pickable:SetUp(nil, TUNING.LIGHTFLIER_FLOWER_REGROW_TIME)
    pickable.canbepicked = TUNING.LIGHTFLIER_FLOWER_PICKABLE
    pickable.onpickedfn, pickable.onregenfn, pickable.makefullfn, pickable.makeemptyfn =
        on_picked, TurnOff, on_full, on_empty
    spawner.childname, spawner.ongohome, spawner.onchildkilledfn = "lightflier", OnGoHome, on_child_killed
    spawner:SetMaxChildren(1)
    spawner:StopRegen()
    MakeMediumBurnable(inst)
    MakeSmallPropagator(inst)
    MakeHauntable(inst, TUNING.HAUNT_COOLDOWN_MEDIUM)
    inst:ListenForEvent("timerdone", on_timer)
    inst:ListenForEvent("enterlight", TurnOn)
    inst:ListenForEvent("onignite", OnIgnite)
end

return prop("lightflier_flower", {
    bank = "bulb_plant_single",
    anim = "off",
    tags = { "plant", "lightflier_home" },
    common = common,
    master = master,
})
