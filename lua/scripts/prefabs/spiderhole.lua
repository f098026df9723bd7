-- The spilagmite: a rock full of hiders and spitters. Mining it turns them out, and leaves a plain rock to mine.
local creature = require("prefabs/makers/creature")
local nest = require("prefabs/spiders/nest")
local prop = require("prefabs/makers/prop")
local work = require("prefabs/makers/work")

local SHELL_BLOWS, CORE_BLOWS = 2, 4
local WEB_RADIUS, INVESTIGATORS = 5, 2

SetSharedLootTable("spider_hole", {
    { "rocks", 1 },
    { "rocks", 1 },
    { "silk", 1 },
    { "fossil_piece", 1 },
    { "fossil_piece", 0.5 },
    { "spidergland", 0.25 },
    { "silk", 0.5 },
})

local function turn_out(inst, miner)
    inst.components.childspawner:ReleaseAllChildren(miner)
end

local function crack(inst)
    SpawnPrefab("spiderhole_rock").Transform:SetPosition(inst.Transform:GetWorldPosition())
    inst:Remove()
end

local function on_web_touched(inst, data)
    nest.investigate(inst, data and data.target, INVESTIGATORS)
end

local function spin_web(inst)
    inst.entity:AddGroundCreepEntity()
    inst.GroundCreepEntity:SetRadius(WEB_RADIUS)
end

local function hole(inst)
    creature.add(inst, "health")
    local brood = nest.furnish(inst, "spider_hider", "SPIDERHOLE", TUNING.SPIDERHOLE_ENABLED)
    brood.emergencychildname = "spider_spitter"
    brood:SetRareChild("spider_spitter", TUNING.SPIDERHOLE_SPITTER_CHANCE)
    nest.fill(inst, math.random(TUNING.SPIDERHOLE_MIN_CHILDREN, TUNING.SPIDERHOLE_MAX_CHILDREN))
    brood:StartSpawning()
    work.allow(inst, ACTIONS.MINE, SHELL_BLOWS, crack, turn_out)
    MakeHauntable(inst)
    inst:ListenForEvent("creepactivate", on_web_touched)
end

local function core(inst)
    work.allow(inst, ACTIONS.MINE, CORE_BLOWS, work.collapse)
    inst.components.lootdropper:SetChanceLootTable("spider_hole")
    MakeHauntable(inst)
end

local BANK = "spider_mound"

return prop("spiderhole", {
    bank = BANK,
    anim = "full",
    tags = { "cavedweller", "spiderden" },
    obstacle = 2,
    common = spin_web,
    master = hole,
}),
    prop("spiderhole_rock", { bank = BANK, anim = "med", tags = { "cavedweller" }, obstacle = 2, master = core })
