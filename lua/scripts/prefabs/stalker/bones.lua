-- A stalker's bone attacks: cages round its foes, and a spiral of falling spikes.
local boss = require("prefabs/makers/boss")
local cooldowns = require("prefabs/stalker/cooldowns")
local upkeep = require("components/shared/upkeep")

local bones = {}

local SNARE_TAGS = { "_combat", "locomotor" }
-- stylua: ignore
local UNSNARED_TAGS = {
    "flying", "smallcreature", "ghost", "playerghost", "tallbird", "fossil", "shadow", "shadowminion",
    "INLIMBO", "epic",
}
local SNARE_MAX_TARGETS = 20
local CAGE_TAGS = { "fossilspike", "groundspike" }
local CAGE_GAP, BARS_PER_UNIT = 0.5, 6
-- How far other cages must be. Each pass settles for less room than the one before.
local CLEARANCES = { 3, 2, 1 }

local SPIRAL = { spikes = 30, first = 2.2, widening = 0.2, spacing = 1.5, interval = 2 * FRAMES }

---@param inst EntityScript
---@return EntityScript[]? # nearest first; nil for none
function bones.find_snare_targets(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    local targets = {}
    for _, other in ipairs(TheSim:FindEntities(x, y, z, TUNING.STALKER_SNARE_RANGE, SNARE_TAGS, UNSNARED_TAGS)) do
        if #targets < SNARE_MAX_TARGETS and not upkeep.is_dead(other) then
            table.insert(targets, other)
        end
    end
    return targets[1] and targets or nil
end

local function cage(inst, target, clearance)
    local centre, radius = target:GetPosition(), target:GetPhysicsRadius(0) + CAGE_GAP
    if TheSim:FindEntities(centre.x, 0, centre.z, radius + clearance, CAGE_TAGS)[1] then
        return false
    end
    local bars, turn = math.ceil(radius * BARS_PER_UNIT), math.random() * TWOPI
    local duration = target:HasTag("player") and TUNING.STALKER_SNARE_TIME or TUNING.STALKER_SNARE_TIME / 2
    for bar = 1, bars do
        local spike = boss.spawn_around("fossilspike", centre, radius, turn + bar * TWOPI / bars)
        if spike then
            spike:RestartSpike(math.random() * 0.2, GetRandomWithVariance(duration, TUNING.STALKER_SNARE_TIME_VARIANCE))
        end
    end
    target:PushEvent("snared", { attacker = inst })
    return true
end

---@param inst EntityScript
---@param targets EntityScript[]
function bones.spawn_snares(inst, targets)
    cooldowns.spend(inst, "snare")
    local caged, count = {}, 0
    for _, clearance in ipairs(CLEARANCES) do
        for _, target in ipairs(targets) do
            local eligible = count < TUNING.STALKER_MAX_SNARES and not caged[target] and target:IsValid()
            if eligible and inst:IsNear(target, TUNING.STALKER_SNARE_MAX_RANGE) and cage(inst, target, clearance) then
                caged[target], count = true, count + 1
            end
        end
    end
    if count > 0 then
        cooldowns.delay_others(inst, "snare")
    end
end

local function drop_spike(_, centre, radius, angle)
    boss.spawn_around("fossilspike2", centre, radius, angle)
end

---@param inst EntityScript
function bones.spawn_spikes(inst)
    cooldowns.spend(inst, "spikes")
    cooldowns.delay_others(inst, "spikes")
    local centre = (inst.components.entitytracker:GetEntity("stargate") or inst):GetPosition()
    local angle, direction = math.random() * TWOPI, math.random() < 0.5 and -1 or 1
    for step = 0, SPIRAL.spikes - 1 do
        local radius = SPIRAL.first + step * SPIRAL.widening
        inst:DoTaskInTime(step * SPIRAL.interval, drop_spike, centre, radius, angle)
        angle = angle + direction * SPIRAL.spacing / radius
    end
end

return bones
