-- The bulbous lightbug, and the hub that up to three of them circle round a player who carries another.
local creature = require("prefabs/makers/creature")
local formation = require("prefabs/lightflier/formation")
local prop = require("prefabs/makers/prop")
local upkeep = require("components/shared/upkeep")

local FIND_TARGET_FREQUENCY = 1
local LIGHT = { radius = 1.8, intensity = 0.5, falloff = 0.7 }
local HOMECOMING_DELAY = 10
-- stylua: ignore
local TAGS = {
    "lightflier", "cavedweller", "flying", "ignorewalkableplatformdrowning", "insect", "smallcreature", "lightbattery",
    "lunar_aligned",
}

SetSharedLootTable("lightflier", { { "lightbulb", 1 } })

local function EnableBuzz(inst, enable)
    inst.buzzing = enable
    inst.SoundEmitter:KillSound("loop")
    if enable and not (inst:IsAsleep() or inst:IsInLimbo()) then
        inst.SoundEmitter:PlaySound("grotto/creatures/light_bug/fly_LP", "loop")
    end
end

local function settle(inst)
    upkeep.cancel(inst, "_find_target_task")
    inst:EnableBuzz(false)
end

local function take_wing(inst)
    upkeep.cancel(inst, "_hometask")
    if not inst:IsInLimbo() then
        inst._find_target_task = inst._find_target_task or inst:DoPeriodicTask(FIND_TARGET_FREQUENCY, formation.seek)
        inst:EnableBuzz(true)
    end
end

local function slip_home(inst)
    local flower = inst.components.homeseeker and inst.components.homeseeker:GetHome()
    if flower and not inst:IsInLimbo() and not flower.components.pickable:CanBePicked() then
        flower.components.childspawner:GoHome(inst)
    end
end

-- With no player about, it is simply home soon after daybreak.
local function follow_daylight(inst)
    upkeep.cancel(inst, "_hometask")
    if TheWorld.state.iscaveday and inst:IsAsleep() then
        inst._hometask = inst:DoTaskInTime(HOMECOMING_DELAY, slip_home)
    end
end

local function remember_home(inst)
    inst.components.knownlocations:RememberLocation("home", inst:GetPosition())
end

local function on_netted(inst, catcher)
    inst:PushEvent("detachchild")
    if catcher.components.inventory then
        catcher.components.inventory:GiveItem(inst, nil, inst:GetPosition())
    end
end

local function on_dropped(inst)
    inst.components.workable:SetWorkLeft(1)
    inst.sg:GoToState("idle")
    remember_home(inst)
    take_wing(inst)
    local stack = inst.components.stackable
    while stack:StackSize() > 1 do
        local other = stack:Get()
        other.Physics:Teleport(inst.Transform:GetWorldPosition())
        other.components.inventoryitem:OnDropped()
    end
end

local function body(inst)
    MakeTinyFlyingCharacterPhysics(inst, 1, 0.5)
    MakeInventoryFloatable(inst)
    MakeFeedableSmallLivestockPristine(inst)
    local light = inst.entity:AddLight()
    light:SetRadius(LIGHT.radius)
    light:SetIntensity(LIGHT.intensity)
    light:SetFalloff(LIGHT.falloff)
    light:Enable(true)
end

local function lightflier(inst)
    local has = creature.add(
        inst,
        "locomotor health combat lootdropper sleeper eater inventoryitem stackable workable tradable knownlocations "
            .. "homeseeker follower formationfollower"
    )
    has.locomotor.walkspeed, has.locomotor.pathcaps = TUNING.LIGHTFLIER.WALK_SPEED, { allowocean = true }
    has.locomotor:EnableGroundSpeedMultiplier(false)
    has.locomotor:SetTriggersCreep(false)
    has.health:SetMaxHealth(TUNING.LIGHTFLIER.HEALTH)
    has.combat.hiteffectsymbol = "lightbulb"
    has.lootdropper:SetChanceLootTable("lightflier")
    has.sleeper:SetSleepTest(function()
        return false
    end)
    has.eater:SetDiet({ FOODTYPE.VEGGIE }, { FOODTYPE.VEGGIE })
    has.inventoryitem.canbepickedup, has.inventoryitem.canbepickedupalive = false, true
    has.workable:SetWorkAction(ACTIONS.NET)
    has.workable:SetWorkLeft(1)
    has.workable:SetOnFinishCallback(on_netted)
    formation.prepare(inst)

    MakeSmallBurnableCharacter(inst, "lightbulb")
    MakeSmallFreezableCharacter(inst, "lightbulb")
    MakeHauntablePanic(inst)
    AddHauntableCustomReaction(inst, formation.alert, true, true, true)
    MakeFeedableSmallLivestock(inst, TUNING.LIGHTFLIER.STARVE_TIME, settle, on_dropped)
    inst.EnableBuzz, inst.OnEntityWake = EnableBuzz, take_wing
    function inst.OnEntitySleep()
        settle(inst)
        follow_daylight(inst)
    end
    inst:WatchWorldState("iscaveday", follow_daylight)
    inst:ListenForEvent("gotosleep", settle)
    inst:ListenForEvent("onwakeup", take_wing)
    inst:DoTaskInTime(0, remember_home)
    inst:SetStateGraph("SGlightflier")
    inst:SetBrain(require("brains/lightflierbrain"))
end

local function hub(inst)
    inst.persists = false
    inst:AddComponent("formationleader")
end

return prop("lightflier", { tags = TAGS, common = body, master = lightflier }),
    prop("formationleader", { tags = { "formationleader", "NOCLICK", "NOBLOCK" }, inspectable = false, master = hub })
