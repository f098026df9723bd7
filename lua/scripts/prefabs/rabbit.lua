-- The rabbit, and the hole that keeps one: out by day, except in spring, and replaced some days after it is lost.
require("worldsettingsutil")
local brain = require("brains/rabbitbrain")
local prop = require("prefabs/makers/prop")
local work = require("prefabs/makers/work")

local ALARM_RANGE, MOST_ALARMED = 30, 5
local RABBIT_TAGS, HIDDEN_TAGS = { "rabbit" }, { "INLIMBO" }

local function add(inst, name)
    inst:AddComponent(name)
    return inst.components[name]
end

local function raise_alarm(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    local rabbits = TheSim:FindEntities(x, y, z, ALARM_RANGE, RABBIT_TAGS, HIDDEN_TAGS)
    for index = 1, math.min(#rabbits, MOST_ALARMED) do
        rabbits[index]:PushEvent("gohome")
    end
end

local function on_dropped(inst)
    inst.sg:GoToState("stunned")
end

local function rabbit_body(inst)
    MakeCharacterPhysics(inst, 1, 0.5)
    inst.Transform:SetFourFaced()
    MakeFeedableSmallLivestockPristine(inst)
end

local function rabbit(inst)
    add(inst, "locomotor").runspeed = TUNING.RABBIT_RUN_SPEED
    add(inst, "health"):SetMaxHealth(TUNING.RABBIT_HEALTH)
    add(inst, "eater"):SetDiet({ FOODTYPE.VEGGIE }, { FOODTYPE.VEGGIE })
    add(inst, "lootdropper"):SetLoot({ "smallmeat" })
    add(inst, "cookable").product = "cookedsmallmeat"
    for _, name in ipairs({ "combat", "knownlocations", "sleeper", "timer", "tradable" }) do
        add(inst, name)
    end
    local portable = add(inst, "inventoryitem")
    portable.nobounce, portable.canbepickedup, portable.canbepickedupalive = true, false, true
    portable:SetSinks(true)

    MakeSmallBurnableCharacter(inst, "chest")
    MakeTinyFreezableCharacter(inst, "chest")
    MakeHauntablePanic(inst)
    MakeFeedableSmallLivestock(inst, TUNING.RABBIT_PERISH_TIME, nil, on_dropped)
    inst:ListenForEvent("attacked", raise_alarm)
    inst:SetStateGraph("SGrabbit")
    inst:SetBrain(brain)
end

-- The rabbit comes out one to three minutes into a day, and stays in through dusk, night and spring.
local function follow_daylight(inst)
    local spawner = inst.components.spawner
    local open = TheWorld.state.isday and not TheWorld.state.isspring
    spawner:SetQueueSpawning(not open, not open and math.random(60, 120) or nil)
    if open and spawner:IsOccupied() and not spawner:IsSpawnPending() then
        spawner:SpawnWithDelay(math.random(60, 180))
    end
end

local function dig_up(inst)
    if inst.components.spawner:IsOccupied() then
        inst.components.lootdropper:SpawnLootPrefab("rabbit")
    end
    work.collapse(inst)
end

local function on_preload(inst, data)
    WorldSettings_Spawner_PreLoad(inst, data, TUNING.RABBIT_RESPAWN_TIME)
end

local function hole(inst)
    local spawner = add(inst, "spawner")
    WorldSettings_Spawner_SpawnDelay(inst, TUNING.RABBIT_RESPAWN_TIME, TUNING.RABBIT_ENABLED)
    spawner:Configure("rabbit", TUNING.RABBIT_RESPAWN_TIME)
    spawner:SetOnOccupiedFn(follow_daylight)
    work.allow(inst, ACTIONS.DIG, 1, dig_up)
    MakeHauntable(inst)
    inst:WatchWorldState("isday", follow_daylight)
    inst:WatchWorldState("isspring", follow_daylight)
    inst.OnPreLoad = on_preload
    follow_daylight(inst)
end

-- stylua: ignore
local TAGS = { "animal", "prey", "rabbit", "smallcreature", "canbetrapped", "cattoy", "catfood", "stunnedbybomb" }

return prop("rabbit", { build = "rabbit_build", tags = TAGS, common = rabbit_body, master = rabbit }),
    prop("rabbithole", { build = "rabbit_hole", tags = { "cattoy" }, master = hole })
