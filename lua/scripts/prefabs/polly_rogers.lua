-- Polly Roger and the salty dog, and the hats that call them to whoever wears one.
local creature = require("prefabs/makers/creature")
local gear = require("prefabs/makers/gear")
local item = require("prefabs/makers/item")

local ARRIVAL_DIST = 3
-- stylua: ignore
local TAGS = {
    "animal", "companion", "ignorewalkableplatformdrowning", "NOBLOCK", "noplayertarget", "prey", "smallcreature",
    "untrappable",
}

local function fetcher(name, diet, spec)
    local finish = spec.master
    function spec.master(inst)
        local has = inst.components
        inst:RemoveComponent("sleeper")
        inst:RemoveComponent("hauntable")
        has.health:SetMaxHealth(TUNING.POLLY_ROGERS_MAX_HEALTH)
        has.locomotor.pathcaps = { allowocean = true }
        has.locomotor:SetTriggersCreep(false)
        has.inventory.maxslots = 1
        has.eater:SetDiet({ diet }, { diet })
        inst.persists = false
        finish(inst)
    end
    function spec.common(inst)
        -- Both cross the shore, and pass through everything else.
        inst.Physics:ClearCollisionMask()
        inst.Physics:CollidesWith(COLLISION.GROUND)
    end
    spec.mass, spec.tuning, spec.tags = 1, "POLLY_ROGERS", JoinArrays(TAGS, spec.tags or {})
    spec.components = "eater follower inventory " .. (spec.components or "")
    spec.stategraph, spec.brain = "SG" .. name, "pollyrogerbrain"
    return creature.prefab(name, spec)
end

local function polly(inst)
    inst.readytogather = true
end

local function soak(inst)
    local timer = inst.components.timer
    local wanted = inst:HasTag("swimming")
        and inst.components.counter:GetCount("salty") < TUNING.SALTY_DOG_MAX_SALT_COUNT
    if not wanted then
        timer:PauseTimer("salty")
    elseif timer:TimerExists("salty") then
        timer:ResumeTimer("salty")
    else
        timer:StartTimer("salty", TUNING.SALTY_DOG_TIME_TO_SALT)
    end
end

local function on_timer(inst, data)
    if data.name == "salty" then
        inst.components.counter:Increment("salty")
        soak(inst)
    end
end

local function ShedSalt(inst)
    if inst.components.counter:GetCount("salty") > 0 then
        inst.components.counter:Decrement("salty")
        inst.components.lootdropper:SpawnLootPrefab("saltrock")
    end
end

local function ShedAllSalt(inst)
    for _ = 1, inst.components.counter:GetCount("salty") do
        inst:ShedSalt()
    end
end

local function dog(inst)
    local swimmer = inst.components.amphibiouscreature
    swimmer:SetBanks("pupington", "pupington_water")
    swimmer:SetEnterWaterFn(soak)
    swimmer:SetExitWaterFn(soak)
    inst.ShedSalt, inst.ShedAllSalt = ShedSalt, ShedAllSalt
    inst:ListenForEvent("timerdone", on_timer)
end

-- The pet is saved inside its hat, with what it carries.
local function save_pet(inst, data)
    data.pet = inst.polly and inst.polly:GetSaveRecord() or inst.pet_record
end

local function load_pet(inst, data)
    inst.pet_record = data and data.pet
end

local function hat(pet_name, dismissal)
    local function summon(inst, owner)
        local pet = inst.pet_record and SpawnSaveRecord(inst.pet_record) or SpawnPrefab(pet_name)
        local x, _, z = owner.Transform:GetWorldPosition()
        pet.Transform:SetPosition(x + ARRIVAL_DIST, 0, z)
        pet.components.follower:SetLeader(owner)
        inst.polly, inst.pet_record = pet, nil
        inst:ListenForEvent("death", function()
            inst.polly = nil
            inst.components.timer:StartTimer("respawn", TUNING.POLLY_ROGERS_SPAWN_TIME)
        end, pet)
    end
    local function call(inst)
        local owner = inst.components.equippable:IsEquipped() and inst.components.inventoryitem.owner
        if owner and not inst.polly and not inst.components.timer:TimerExists("respawn") then
            summon(inst, owner)
        end
    end
    local function put_on(inst)
        inst.components.fueled:StartConsuming()
        inst:DoTaskInTime(0, call)
    end
    local function take_off(inst)
        inst.components.fueled:StopConsuming()
        if inst.polly then
            inst.polly:PushEvent(dismissal)
            inst.polly = nil
        end
    end
    local function master(inst)
        local has = creature.add(inst, "fueled timer tradable waterproofer")
        has.waterproofer:SetEffectiveness(0.35)
        has.fueled.fueltype = FUELTYPE.USAGE
        has.fueled:InitializeFuelLevel(TUNING.POLLY_ROGERS_HAT_PERISHTIME)
        has.fueled:SetDepletedFn(inst.Remove)
        inst.OnSave, inst.OnLoad = save_pet, load_pet
        inst:ListenForEvent("timerdone", call)
        inst:ListenForEvent("onremove", take_off)
    end
    local spec = { anim = "anim", tags = { "hat" }, slot = EQUIPSLOTS.HEAD, master = master }
    spec.onequip, spec.onunequip = put_on, take_off
    return gear(pet_name .. "hat", spec)
end

return fetcher("polly_rogers", FOODTYPE.SEEDS, { radius = 1, torso = "polly_body", tags = { "bird" }, master = polly }),
    fetcher("salty_dog", FOODTYPE.MONSTER, {
        bank = "pupington",
        build = "salty_dog",
        radius = 0.1,
        torso = "body",
        components = "amphibiouscreature counter embarker timer",
        master = dog,
    }),
    hat("polly_rogers", "flyaway"),
    hat("salty_dog", "desummon"),
    item(
        "saltrock",
        { bank = "salt", tags = { "molebait" }, bait = true, stack = TUNING.STACK_SIZE_SMALLITEM, sinks = true }
    )
