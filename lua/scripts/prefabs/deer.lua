-- The no-eyed deer. It grows an antler when told to, and knocks it off against a tree when it runs.
local creature = require("prefabs/makers/creature")
local item = require("prefabs/makers/item")

local HELP_RANGE, MOST_HELPERS = 12, 3
local ANTLER_KINDS, ANTLER_DELAY = 3, TUNING.TOTAL_DAY_TIME

SetSharedLootTable("deer", { { "meat", 1 }, { "meat", 0.5 } })

local function on_collide(inst, other)
    local workable = other and other:IsValid() and other:HasTag("tree") and other.components.workable
    if workable and inst.hasantler and inst.sg:HasStateTag("running") then
        inst.components.lootdropper:SpawnLootPrefab("deer_antler" .. inst.hasantler)
        inst.sg:GoToState("knockoffantler")
        workable:WorkedBy(inst, 1)
    end
end

---@param antler integer? which of the three it wears, or nil for none
local function SetAntlered(inst, antler)
    inst.hasantler = antler
    inst.Physics:SetCollisionCallback(antler and on_collide or nil)
end

local function queue_antler(inst)
    if not (inst.hasantler or inst.components.timer:TimerExists("growantler")) then
        inst.components.timer:StartTimer("growantler", (1 + math.random()) * ANTLER_DELAY)
    end
end

local function on_timer(inst, data)
    if data.name == "growantler" then
        inst:PushEvent("growantler")
    end
end

local function keep_target(inst, target)
    return inst:IsNear(target, TUNING.DEER_ATTACKER_REMEMBER_DIST)
end

local take_fright = creature.rally(HELP_RANGE, MOST_HELPERS, function(other)
    return other:HasTag("deer") and not other.components.health:IsDead()
end)

local function on_save(inst, data)
    data.hasantler = inst.hasantler
end

local function on_load(inst, data)
    SetAntlered(inst, data and data.hasantler)
end

local function master(inst)
    local has = inst.components
    has.combat:SetRange(TUNING.DEER_ATTACK_RANGE)
    has.combat:SetKeepTargetFunction(keep_target)
    has.lootdropper:SetChanceLootTable("deer")
    has.sleeper:SetResistance(4)
    has.freezable:SetResistance(1)
    has.saltlicker:SetUp(TUNING.SALTLICK_DEER_USES)
    inst.SetAntlered, inst.OnSave, inst.OnLoad = SetAntlered, on_save, on_load
    inst:ListenForEvent("attacked", take_fright)
    inst:ListenForEvent("queuegrowantler", queue_antler)
    inst:ListenForEvent("timerdone", on_timer)
end

local prefabs = {
    creature.prefab("deer", {
        build = "deer_build",
        anim = "idle_loop",
        mass = 100,
        tags = { "deer", "animal" },
        tuning = "DEER",
        torso = "deer_torso",
        components = "drownable knownlocations timer saltlicker",
        master = master,
        stategraph = "SGdeer",
        brain = "deerbrain",
    }),
}

local function share_name(inst)
    inst:SetPrefabNameOverride("deer_antler")
end

for kind = 1, ANTLER_KINDS do
    local spec =
        { bank = "deer_antler", anim = "idle" .. kind, stack = false, tags = { "deerantler" }, common = share_name }
    table.insert(prefabs, item("deer_antler" .. kind, spec))
end

return unpack(prefabs)
