-- The tallbird's young: a smallbird follows whoever saw it hatch, and grows into a teenbird, which
-- leaves for good as a tallbird.
local creature = require("prefabs/makers/creature")

local SLEEP_NEAR_LEADER_DISTANCE, WAKE_TO_FOLLOW_DISTANCE = 7, 10
local IMPRINT_RANGE, HELP_RANGE, MOST_HELPERS = 10, 10, 5
local SPEED = 6
local RETARGET_ONEOF_TAGS = { "player", "monster" }

local function is_settled(inst, distance)
    return not inst.components.hunger:IsStarving() and inst.components.follower:IsNearLeader(distance)
end

local function should_sleep(inst)
    return DefaultSleepTest(inst) and is_settled(inst, SLEEP_NEAR_LEADER_DISTANCE)
end

local function should_wake(inst)
    return DefaultWakeTest(inst) or not is_settled(inst, WAKE_TO_FOLLOW_DISTANCE)
end

local function replace_with(prefab)
    return function(inst)
        local leader, older = inst.components.follower:GetLeader(), ReplacePrefab(inst, prefab)
        if older.components.follower then
            older.components.follower:SetLeader(leader)
        end
    end
end

local USER_FUNCTIONS = { SpawnTeen = replace_with("teenbird"), SpawnAdult = replace_with("tallbird") }

function USER_FUNCTIONS.FollowLeader(inst)
    local leader = inst.leader or FindClosestPlayerToInst(inst, IMPRINT_RANGE, true)
    if leader and leader.components.leader then
        leader.components.leader:AddFollower(inst)
    end
end

function USER_FUNCTIONS.GetPeepChance(inst)
    local fullness = inst.components.hunger:GetPercent()
    return fullness <= 0 and 1 or fullness < 0.25 and 0.9 or fullness < 0.5 and 0.75 or 0.1
end

local function is_wanted(inst, item)
    return inst.components.eater:CanEat(item) and inst.components.hunger:GetPercent() < 0.9
end

local function be_fed(inst, giver, item)
    inst.components.sleeper:WakeUp()
    inst.components.combat:DropTarget()
    inst.components.eater:Eat(item, giver)
    inst.sg:GoToState("eat")
end

local function be_healed(inst)
    local health = inst.components.health
    health:DoDelta(health.maxhealth * (inst:HasTag("teenbird") and 0.33 or 1), nil, "food")
    inst.components.combat:SetTarget(nil)
end

local function keep_target(inst, target)
    return inst.components.combat:CanTarget(target) and (not inst:HasTag("teenbird") or target:IsInLight())
end

local defend = creature.rally(HELP_RANGE, MOST_HELPERS, function(other)
    return other:HasTag("smallbird") and not other.components.health:IsDead()
end)

local function grow_up(inst)
    inst.sg:GoToState("growup")
end

local function raise(inst, prefix, stage, next_stage)
    local has = inst.components
    has.locomotor.walkspeed = SPEED
    has.combat:SetRange(TUNING[prefix .. "_ATTACK_RANGE"])
    has.combat:SetKeepTargetFunction(keep_target)
    has.hunger:SetMax(TUNING[prefix .. "_HUNGER"])
    has.hunger:SetRate(TUNING[prefix .. "_HUNGER"] / TUNING[prefix .. "_STARVE_TIME"])
    has.hunger:SetKillRate(TUNING[prefix .. "_HEALTH"] / TUNING[prefix .. "_STARVE_KILL_TIME"])
    has.eater:SetOnEatFn(be_healed)
    has.trader:SetAcceptTest(is_wanted)
    has.trader.onaccept = be_fed
    has.sleeper.watchlight = true
    has.sleeper:SetResistance(3)
    has.sleeper:SetSleepTest(should_sleep)
    has.sleeper:SetWakeTest(should_wake)
    local function grow_time()
        return TUNING[prefix .. "_GROW_TIME"]
    end
    has.growable.stages = { { name = stage, time = grow_time }, { name = next_stage, fn = grow_up } }
    has.growable:SetStage(1)
    has.growable:StartGrowing()
    inst.userfunctions = shallowcopy(USER_FUNCTIONS)
    inst:ListenForEvent("attacked", defend)
end

local function smallbird(inst)
    raise(inst, "SMALLBIRD", "small", "tall")
    inst.components.eater:SetDiet({ FOODGROUP.BERRIES_AND_SEEDS }, { FOODGROUP.BERRIES_AND_SEEDS })
    inst.components.lootdropper:SetLoot({ "smallmeat" })
end

-- As in the game, it picks a fight only with something in the dark, and keeps one up only in the light.
local function provokes(other, inst)
    local leader = inst.components.follower:GetLeader()
    local annoying = other:HasTag("monster") or (other == leader and inst.components.hunger:IsStarving())
    return leader and annoying and not other:IsInLight() and inst.components.combat:CanTarget(other)
end

local function retarget(inst)
    return FindEntity(inst, TUNING.TEENBIRD_TARGET_DIST, provokes, nil, nil, RETARGET_ONEOF_TAGS)
end

local function choose_weapon(inst, data)
    local gentle = data.target ~= nil and data.target == inst.components.follower:GetLeader()
    inst:AddOrRemoveTag("peck_attack", gentle)
    inst.components.combat:SetDefaultDamage(gentle and TUNING.TEENBIRD_DAMAGE_PECK or TUNING.TEENBIRD_DAMAGE)
    inst.components.combat:SetAttackPeriod(gentle and TUNING.TEENBIRD_PECK_PERIOD or TUNING.TEENBIRD_ATTACK_PERIOD)
end

local function teenbird(inst)
    raise(inst, "TEENBIRD", "tall", "adult")
    inst.components.lootdropper:SetLoot({ "meat" })
    inst.components.combat:SetRetargetFunction(3, retarget)
    inst:ListenForEvent("newcombattarget", choose_weapon)
end

local function young(name, spec)
    spec.mass, spec.torso, spec.brain = 10, "head", "smallbirdbrain"
    spec.tuning, spec.components = name:upper(), "eater follower growable hunger trader"
    spec.tags = JoinArrays({ "animal", "character", "companion", "notraptrigger", "smallbird" }, spec.tags)
    return creature.prefab(name, spec)
end

return young("smallbird", {
    build = "smallbird_basic",
    radius = 0.25,
    tags = { "smallcreature" },
    master = smallbird,
    stategraph = "SGsmallbird",
}),
    young("teenbird", {
        bank = "tallbird",
        build = "tallbird_teen_build",
        tags = { "teenbird" },
        master = teenbird,
        stategraph = "SGtallbird",
    })
