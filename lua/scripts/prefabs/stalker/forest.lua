-- The stalker of the surface: harmless, with plants springing up about it, and dead soon after the night ends.
local boss = require("prefabs/makers/boss")
local upkeep = require("components/shared/upkeep")

local BLOOM_PERIOD, BLOOM_NEAREST, BLOOM_FURTHEST, BLOOM_SPACING = 0.2, 1, 3, 1
local BLOOMS = { stalker_fern = 8, stalker_berry = 1, stalker_bulb = 0.5, stalker_bulb_double = 0.5 }
local BLOOM_TAGS = { "stalkerbloom" }
local TRAIL_VARIATIONS, RECENT_TRAILS, LARGEST_TRAIL = 7, 4, 1.6
local DAWN_GRACE = 2

local function bloom(inst)
    local angle, radius = math.random() * TWOPI, GetRandomMinMax(BLOOM_NEAREST, BLOOM_FURTHEST)
    local spot = inst:GetPosition() + Vector3(math.cos(angle), 0, math.sin(angle)) * radius
    if not TheSim:FindEntities(spot.x, 0, spot.z, BLOOM_SPACING, BLOOM_TAGS)[1] then
        boss.spawn_around(weighted_random_choice(BLOOMS), spot, 0, 0)
    end
end

local methods = {}

---Leaves a damp patch, unlike the last few.
function methods.DoTrail(inst)
    local trail = inst._blooming and boss.spawn_around("damp_trail", inst:GetPosition(), 0, 0)
    if trail then
        local variation = table.remove(inst.availabletrails, math.random(#inst.availabletrails))
        trail:SetVariation(variation, GetRandomMinMax(1, LARGEST_TRAIL), TUNING.STALKER_BLOOM_DECAY)
        table.insert(inst.usedtrails, variation)
        if #inst.usedtrails > RECENT_TRAILS then
            table.insert(inst.availabletrails, table.remove(inst.usedtrails, 1))
        end
    end
end

function methods.OnEntityWake(inst)
    if inst._blooming and not inst._bloomtask then
        inst._bloomtask = inst:DoPeriodicTask(BLOOM_PERIOD, bloom)
    end
end

function methods.OnEntitySleep(inst)
    upkeep.cancel(inst, "_bloomtask")
end

function methods.StartBlooming(inst)
    inst._blooming = true
    if not inst:IsAsleep() then
        methods.OnEntityWake(inst)
    end
end

function methods.StopBlooming(inst)
    inst._blooming = false
    methods.OnEntitySleep(inst)
end

local function OnDecay(inst)
    inst._decaytask = nil
    if not upkeep.is_dead(inst) then
        inst.components.lootdropper:SetLoot(nil)
        inst.components.lootdropper:AddChanceLoot("shadowheart", 1)
        inst.components.health:Kill()
    end
end

local function OnIsNight(inst, isnight)
    if isnight then
        upkeep.cancel(inst, "_decaytask")
    else
        inst._decaytask = inst._decaytask or inst:DoTaskInTime(DAWN_GRACE + math.random(), OnDecay)
    end
end

---@param inst EntityScript
return function(inst)
    shallowcopy(methods, inst)
    inst.availabletrails, inst.usedtrails = {}, {}
    for variation = 1, TRAIL_VARIATIONS do
        inst.availabletrails[variation] = variation
    end
    inst.components.combat:SetKeepTargetFunction(boss.never)
    inst.components.lootdropper:AddChanceLoot("shadowheart", 1)
    inst.components.lootdropper:AddChanceLoot("nightmarefuel", 0.5)
    inst:ListenForEvent("death", inst.StopBlooming)
    inst:WatchWorldState("isnight", OnIsNight)
    OnIsNight(inst, TheWorld.state.isnight)
    inst:StartBlooming()
end
