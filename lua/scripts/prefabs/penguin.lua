-- The pengull, which nests while its herd is in the mood and fights as one of a team; and the ice of its rookery.
local creature = require("prefabs/makers/creature")
local item = require("prefabs/makers/item")

local SHARE_TARGET_DIST, MAX_TARGET_SHARES = 40, 5
local HUNTING_RANGE, RETARGET_PERIOD = 3, 3
local RETARGET_MUST_TAGS, RETARGET_CANT_TAGS = { "_combat" }, { "penguin" }
local RETARGET_ONEOF_TAGS = { "character", "monster", "wall" }

SetSharedLootTable("penguin", { { "feather_crow", 0.2 }, { "smallmeat", 0.1 }, { "drumstick", 0.1 } })

local function form_team(inst, threat)
    local role = inst.components.teamattacker
    if not (role.inteam or role:SearchForTeam()) then
        local team = SpawnPrefab("teamleader").components.teamleader
        team.radius, team.maxchasetime, team.attackinterval, team.timebetweenattacks = 10, 10, 2, 0
        team.min_team_size, team.max_team_size = 0, 8
        team:SetUp(threat, inst)
        team:BroadcastDistress(inst)
    end
end

local function is_prey(other, inst)
    return inst.components.combat:CanTarget(other)
end

-- Only a starving penguin starts a fight.
local function retarget(inst)
    local prey = inst.components.hunger:IsStarving()
        and FindEntity(inst, HUNTING_RANGE, is_prey, RETARGET_MUST_TAGS, RETARGET_CANT_TAGS, RETARGET_ONEOF_TAGS)
    if prey then
        form_team(inst, prey)
    end
    return prey or nil
end

local function keep_target(inst)
    local role = inst.components.teamattacker
    return role.orders == ORDERS.ATTACK
end

local rally = creature.rally(SHARE_TARGET_DIST, MAX_TARGET_SHARES, function(other)
    return other:HasTag("penguin")
end)

local function on_attacked(inst, data)
    if data.attacker then
        form_team(inst, data.attacker)
        rally(inst, data)
    end
end

local function nesting(state)
    return function(inst)
        inst.nesting = state
    end
end

local function on_save(inst, data)
    data.eggsLayed, data.colonyNum = inst.eggsLayed, inst.colonyNum
end

local function on_load(inst, data)
    inst.eggsLayed, inst.colonyNum = data and data.eggsLayed or 0, data and data.colonyNum
end

local function master(inst)
    local has = inst.components
    has.locomotor.walkspeed = 0.75
    has.combat:SetRange(TUNING.PENGUIN_ATTACK_DIST)
    has.combat:SetRetargetFunction(RETARGET_PERIOD, retarget)
    has.combat:SetKeepTargetFunction(keep_target)
    has.lootdropper:SetChanceLootTable("penguin")
    has.sleeper:SetResistance(3)
    has.freezable:SetResistance(5)
    has.herdmember:SetHerdPrefab("penguinherd")
    has.teamattacker.team_type, has.teamattacker.leashdistance = "penguin", 99999
    has.eater:SetDiet({ FOODGROUP.OMNI, FOODTYPE.HORRIBLE }, { FOODGROUP.OMNI, FOODTYPE.HORRIBLE })
    has.eater:SetStrongStomach(true)
    has.hunger:SetMax(TUNING.PENGUIN_HUNGER)
    has.hunger:SetRate(TUNING.PENGUIN_HUNGER / TUNING.PENGUIN_STARVE_TIME)
    has.hunger:SetKillRate(TUNING.SMALLBIRD_HEALTH / TUNING.SMALLBIRD_STARVE_KILL_TIME)
    has.inventory.maxslots, has.inventory.acceptsstacks = 1, false
    inst.eggprefab, inst.eggsLayed, inst.OnSave, inst.OnLoad = "bird_egg", 0, on_save, on_load
    inst:ListenForEvent("attacked", on_attacked)
    inst:ListenForEvent("entermood", nesting(true))
    inst:ListenForEvent("leavemood", nesting(false))
    -- Until whoever spawns it says otherwise.
    has.knownlocations:RememberLocation("rookery", Vector3(0, 0, 0))
end

local function ice()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddNetwork()
    inst:AddTag("NOCLICK")
    inst.entity:SetPristine()
    inst.persists = false
    return inst
end

return creature.prefab("penguin", {
    build = "penguin_build",
    anim = "idle_loop",
    tags = { "penguin", "animal", "smallcreature" },
    tuning = "PENGUIN",
    torso = "body",
    components = "eater herdmember homeseeker hunger inventory knownlocations teamattacker",
    master = master,
    stategraph = "SGpenguin",
    brain = "penguinbrain",
}),
    Prefab("penguin_ice", ice),
    item(
        "feather_crow",
        { stack = TUNING.STACK_SIZE_SMALLITEM, tags = { "cattoy", "birdfeather" }, fuel = 7.5, burn = 3 }
    )
