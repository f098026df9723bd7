-- A calf, which keeps by an adult and becomes one in three stages.
local creature = require("prefabs/makers/creature")
local sounds_in = require("prefabs/beefalo/sounds")

local PARENT_RANGE, HELP_RANGE, MOST_HELPERS = 30, 30, 5
local ADULT_TAGS, NOT_ADULT_TAGS = { "beefalo" }, { "baby", "INLIMBO", "player" }

local function await_growth(inst)
    inst.growUpPending = true
end

local function stage(name, loot)
    return {
        name = name,
        time = function()
            return GetRandomWithVariance(TUNING.BABYBEEFALO_GROW_TIME.base, TUNING.BABYBEEFALO_GROW_TIME.random)
        end,
        fn = function(inst)
            inst.components.lootdropper:SetLoot(loot)
        end,
        growfn = await_growth,
    }
end

local function come_of_age(inst)
    local herd, adult = inst.components.herdmember:GetHerd(), ReplacePrefab(inst, "beefalo")
    if herd and herd:IsValid() then
        herd.components.herd:AddMember(adult)
    end
end

local STAGES = {
    stage("baby", { "smallmeat", "smallmeat", "smallmeat", "beefalowool" }),
    stage("toddler", { "smallmeat", "smallmeat", "smallmeat", "smallmeat", "beefalowool", "beefalowool" }),
    stage("teen", { "meat", "meat", "meat", "beefalowool", "beefalowool" }),
    { name = "grown", growfn = await_growth, fn = come_of_age },
}

local function find_parent(inst)
    if not inst.components.follower:GetLeader() then
        inst.components.follower:SetLeader(FindEntity(inst, PARENT_RANGE, nil, ADULT_TAGS, NOT_ADULT_TAGS))
    end
end

local function call_for_help(inst, data)
    inst.components.combat:ShareTarget(data.attacker, HELP_RANGE, function(other)
        return other:HasTag("beefalo") and not other:HasOneOfTags(NOT_ADULT_TAGS)
    end, MOST_HELPERS)
end

local function master(inst)
    local has = inst.components
    has.locomotor.walkspeed, has.locomotor.runspeed = 2, 9
    has.eater:SetDiet({ FOODTYPE.VEGGIE }, { FOODTYPE.VEGGIE })
    has.periodicspawner:SetPrefab("poop")
    has.periodicspawner:SetRandomTimes(80, 110)
    has.periodicspawner:SetDensityInRange(20, 2)
    has.periodicspawner:SetMinimumSpacing(8)
    has.periodicspawner:Start()
    has.growable.stages, has.growable.growonly = STAGES, true
    has.growable:SetStage(1)
    has.growable:StartGrowing()
    inst.sounds = sounds_in("dontstarve/creatures/beefalo_baby/")
    inst:DoTaskInTime(1, find_parent)
    inst:ListenForEvent("attacked", call_for_help)
end

return creature.prefab("babybeefalo", {
    bank = "beefalo",
    build = "beefalo_baby_build",
    anim = "idle_loop",
    mass = 100,
    radius = 0.75,
    tags = { "beefalo", "baby", "animal" },
    tuning = "BABYBEEFALO",
    torso = "beefalo_body",
    components = "drownable eater follower growable herdmember knownlocations periodicspawner",
    master = master,
    stategraph = "SGBeefalo",
    brain = "babybeefalobrain",
})
