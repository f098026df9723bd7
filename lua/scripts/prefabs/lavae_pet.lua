-- The pet lavae, a walking stove that cools and dims as it gets hungry; and the tooth that it follows.
local creature = require("prefabs/makers/creature")
local item = require("prefabs/makers/item")

local SLEEP_NEAR_LEADER_DISTANCE, WAKE_TO_FOLLOW_DISTANCE = 7, 14
local MIN_HEAT, MAX_HEAT = 15, 100

local function should_sleep(inst)
    return DefaultSleepTest(inst) and inst.components.follower:IsNearLeader(SLEEP_NEAR_LEADER_DISTANCE)
end

local function should_wake(inst)
    return DefaultWakeTest(inst) or not inst.components.follower:IsNearLeader(WAKE_TO_FOLLOW_DISTANCE)
end

local function follow_hunger(inst, data)
    inst.components.heater.heat = Lerp(MIN_HEAT, MAX_HEAT, data.newpercent)
    inst.Light:SetRadius(Lerp(0.33, 1, data.newpercent))
end

local function is_food(inst, offer)
    return inst.components.eater:CanEat(offer)
end

local function glow(inst)
    inst.entity:AddLight()
    inst.Light:SetRadius(1)
    inst.Light:SetFalloff(0.5)
    inst.Light:SetIntensity(0.75)
    inst.Light:Enable(true)
end

local function lavae(inst)
    local has = inst.components
    has.health:SetMaxHealth(250)
    has.health.fire_damage_scale = 0
    has.locomotor.walkspeed = 7.5
    has.inventory.maxslots = 2
    has.eater:SetDiet({ FOODTYPE.BURNT }, { FOODTYPE.BURNT })
    has.hunger:SetRate(TUNING.LAVAE_HUNGER_RATE)
    has.heater.heat = MAX_HEAT
    has.propagator.propagaterange, has.propagator.heatoutput = 2, 3
    has.propagator:StartSpreading()
    has.trader:SetAcceptTest(is_food)
    has.trader.deleteitemonaccept = false
    has.sleeper.watchlight = true
    has.sleeper:SetResistance(3)
    has.sleeper:SetSleepTest(should_sleep)
    has.sleeper:SetWakeTest(should_wake)
    MakeLargeFreezableCharacter(inst)
    inst:ListenForEvent("hungerdelta", follow_hunger)
end

local function tooth(inst)
    inst:AddComponent("leader")
    local leash = inst:AddComponent("petleash")
    leash:SetPetPrefab("lavae_pet")
    leash:SetOnSpawnFn(function(_, pet)
        inst:ListenForEvent("death", function()
            inst:DoTaskInTime(2, inst.Remove)
        end, pet)
    end)
end

return creature.prefab("lavae_pet", {
    bank = "lavae",
    radius = 0.33,
    tags = { "character", "companion", "noauradamage", "notraptrigger", "scarytoprey", "smallcreature" },
    tuning = "LAVAE_PET",
    components = "cooker eater follower heater hunger inventory knownlocations propagator trader",
    common = glow,
    master = lavae,
    stategraph = "SGlavae",
    brain = "lavaepetbrain",
}),
    item("lavae_tooth", { stack = false, tags = { "donotautopick" }, master = tooth })
