-- The nest of sea striders, which hangs over the water. It sends them to look at attackers, intruders and fish.
local creature = require("prefabs/makers/creature")
local nest = require("prefabs/spiders/nest")
local prop = require("prefabs/makers/prop")

local HEALTH = 200
local FISH_DIST, LEAST_FISH_WAIT, MOST_FISH_WAIT = 10, 10, 15
local INVESTIGATORS, PATIENCE_SPREAD = 2, 5
local FISH_TAGS = { "oceanfish" }

SetSharedLootTable("oceanvine_cocoon", { { "silk", 1 }, { "silk", 0.3 }, { "silk", 0.3 }, { "twigs", 1 } })

local function send_to(inst, target, most)
    for _, spider in ipairs(nest.investigate(inst, target, most)) do
        local patience = TUNING.SPIDER_WATER_INVESTIGATETIMEBASE + PATIENCE_SPREAD * math.random()
        spider.components.timer:StartTimer("investigating", patience)
    end
end

local function on_activated(inst, data)
    send_to(inst, data and data.target, INVESTIGATORS)
end

local function defend(inst, attacker)
    send_to(inst, attacker, INVESTIGATORS)
end

local function wait_for_fish(inst)
    inst.components.timer:StartTimer("lookforfish", GetRandomMinMax(LEAST_FISH_WAIT, MOST_FISH_WAIT))
end

local function on_timer(inst, data)
    if data.name == "lookforfish" then
        local fish = FindEntity(inst, FISH_DIST, nil, FISH_TAGS)
        if fish then
            send_to(inst, fish, 1)
        end
        wait_for_fish(inst)
    end
end

local function on_spawned(_, spider)
    spider.sg:GoToState("dropper_enter")
end

local function master(inst)
    local parts = creature.add(inst, "health combat lootdropper timer")
    local brood = nest.furnish(inst, "spider_water", "OCEANVINE_COCOON", TUNING.OCEANVINE_ENABLED)
    brood.emergencychildname, brood.allowwater, brood.allowboats = "spider_water", true, true
    brood:SetSpawnedFn(on_spawned)
    nest.fill(inst, math.random(TUNING.OCEANVINE_COCOON_MIN_CHILDREN, TUNING.OCEANVINE_COCOON_MAX_CHILDREN))
    parts.health:SetMaxHealth(HEALTH)
    parts.combat:SetOnHit(defend)
    parts.lootdropper:SetChanceLootTable("oceanvine_cocoon")
    MakeMediumBurnable(inst)
    MakeMediumPropagator(inst)
    MakeMediumFreezableCharacter(inst)

    inst:ListenForEvent("activated", on_activated)
    inst:ListenForEvent("timerdone", on_timer)
    inst:ListenForEvent("death", inst.DropDeathLoot)
    inst:WatchWorldState("iscaveday", nest.keep_hours)
    inst:DoTaskInTime(0, nest.keep_hours)
    wait_for_fish(inst)
end

return prop("oceanvine_cocoon", {
    tags = { "NOBLOCK", "flying", "ignorewalkableplatforms", "plant", "soulless", "spidercocoon", "webbed" },
    master = master,
})
