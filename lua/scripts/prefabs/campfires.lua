-- The campfire, which can set its surroundings alight and is gone when it burns out, and the fire pit,
-- which does neither.
local prop = require("prefabs/makers/prop")
local work = require("prefabs/makers/work")

local SECTIONS = 4
local EMBER_TIME = 1
local CAMPFIRE_REACH, CAMPFIRE_HEAT = { 1, 2, 3, 4 }, { 2, 5, 5, 10 }

local function on_extinguish(inst)
    if inst.components.fueled then
        inst.components.fueled:InitializeFuelLevel(0)
    end
end

---@param prefix string of its figures in TUNING
---@param on_section fun(inst: EntityScript, section: integer)
local function hearth(inst, prefix, on_section)
    inst:AddComponent("burnable")
    inst:AddComponent("cooker")
    inst:AddComponent("fueled")
    local burnable, fueled = inst.components.burnable, inst.components.fueled
    burnable.canlight = false
    burnable:AddBurnFX("campfirefire", Vector3(0, 0, 0))
    inst:ListenForEvent("onextinguish", on_extinguish)

    fueled.maxfuel, fueled.accepting = TUNING[prefix .. "_FUEL_MAX"], true
    fueled:SetSections(SECTIONS)
    fueled:SetUpdateFn(function()
        local rain = TheWorld.state.israining and TheWorld.state.precipitationrate or 0
        fueled.rate = 1 + TUNING[prefix .. "_RAIN_RATE"] * rain
        burnable:SetFXLevel(fueled:GetCurrentSection(), fueled:GetSectionPercent())
    end)
    fueled:SetSectionCallback(function(section)
        if section == 0 then
            burnable:Extinguish()
        else
            burnable:Ignite()
            burnable:SetFXLevel(section, fueled:GetSectionPercent())
        end
        on_section(inst, section)
    end)
    fueled:InitializeFuelLevel(TUNING[prefix .. "_FUEL_START"])
    MakeHauntable(inst)
end

local function leave_ash(inst)
    SpawnPrefab("ash").Transform:SetPosition(inst.Transform:GetWorldPosition())
end

local function on_campfire_section(inst, section)
    local propagator = inst.components.propagator
    if section > 0 then
        propagator.propagaterange, propagator.heatoutput = CAMPFIRE_REACH[section], CAMPFIRE_HEAT[section]
    elseif inst.components.fueled.accepting then
        inst.components.fueled.accepting, inst.persists = false, false
        inst:RemoveComponent("cooker")
        inst:AddTag("NOCLICK")
        RemovePhysicsColliders(inst)
        leave_ash(inst)
        inst:DoTaskInTime(EMBER_TIME, inst.Remove)
    end
end

local function campfire(inst)
    inst:AddComponent("propagator")
    hearth(inst, "CAMPFIRE", on_campfire_section)
end

local function on_firepit_section(inst, section)
    inst.AnimState:PlayAnimation(section > 0 and "idle" or "dead")
end

local function on_hammered(inst)
    leave_ash(inst)
    work.collapse(inst)
end

local function firepit(inst)
    hearth(inst, "FIREPIT", on_firepit_section)
    inst.components.fueled.bonusmult = TUNING.FIREPIT_BONUS_MULT
    work.allow(inst, ACTIONS.HAMMER, 4, on_hammered)
end

return prop("campfire", { obstacle = 0.2, tags = { "campfire", "NPC_workable" }, master = campfire }),
    prop("firepit", { obstacle = 0.3, tags = { "campfire", "structure", "wildfireprotected" }, master = firepit })
