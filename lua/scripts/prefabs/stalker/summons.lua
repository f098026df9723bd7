-- What the Fuelweaver calls up: channelers, which shield it while any lives, and minions, which it eats to heal.
local boss = require("prefabs/makers/boss")
local cooldowns = require("prefabs/stalker/cooldowns")
local order = require("util/order")
local upkeep = require("components/shared/upkeep")

local summons = {}

local CHANNELER_RADIUS, CHANNELER_PERIOD = 8.7, 1
local MINION_PERIOD, MINION_RADIUS, BITE_REACH, MOST_PER_BITE = 0.75, 0.3, 0.5, 3
-- Minions rise on three rings, the outer ones more often.
local RING_WIDTH, RING_WEIGHTS = 2.5, { 1, 4, 9 }
local MINION_TAGS, GONE_TAGS = { "stalkerminion" }, { "NOCLICK" }

---Calls `summon` with `count`, then one less each `period`, down to 1. `inst[field]` is the task, with what is left.
local function one_by_one(inst, field, count, period, summon)
    upkeep.cancel(inst, field)
    local function step(_, left)
        inst[field] = left > 1 and inst:DoTaskInTime(period, step, left - 1) or nil
        if inst[field] then
            inst[field].left = left - 1
        end
        summon((inst.components.entitytracker:GetEntity("stargate") or inst):GetPosition(), left)
    end
    if count > 0 then
        inst[field] = inst:DoTaskInTime(0, step, count)
        inst[field].left = count
    end
end

---@param inst EntityScript
---@param count integer? given only to finish a summoning that a save cut short
function summons.spawn_channelers(inst, count)
    if not count then
        cooldowns.spend(inst, "channelers")
    end
    local total = TUNING.STALKER_CHANNELERS_COUNT
    inst.channelerangle = count and inst.channelerangle or math.random() * TWOPI
    one_by_one(inst, "channelertask", count or total, CHANNELER_PERIOD, function(centre, left)
        local hand =
            boss.spawn_around("shadowchanneler", centre, CHANNELER_RADIUS, inst.channelerangle + left * TWOPI / total)
        if hand then
            hand:ForceFacePoint(centre:Get())
            inst.components.commander:AddSoldier(hand)
        end
    end)
end

---@param inst EntityScript
function summons.despawn_channelers(inst)
    upkeep.cancel(inst, "channelertask")
    for _, hand in ipairs(inst.components.commander:GetAllSoldiers()) do
        hand.components.health:SetInvincible(false)
        hand.components.health:Kill()
    end
end

---@param inst EntityScript
function summons.OnSoldiersChanged(inst)
    local shielded = inst.components.commander:GetNumSoldiers() > 0
    if inst.hasshield and not shielded then
        boss.restart_timer(inst, "channelers_cd", TUNING.STALKER_CHANNELERS_CD)
    end
    inst.hasshield = shielded
    inst._hasshield:set(shielded)
end

---@param inst EntityScript
---@param count integer? a given number, which costs no cooldown
function summons.spawn_minions(inst, count)
    if not count then
        cooldowns.spend(inst, "minions")
    end
    one_by_one(inst, "miniontask", count or TUNING.STALKER_MINIONS_COUNT, MINION_PERIOD, function(centre)
        local radius = weighted_random_choice(RING_WEIGHTS) * RING_WIDTH + math.random() * 0.7
        local minion = boss.spawn_around("stalker_minion" .. math.random(2), centre, radius, math.random() * TWOPI)
        if minion then
            minion:OnSpawnedBy(inst)
        end
    end)
end

---@param inst EntityScript
function summons.on_minion_death(inst)
    boss.restart_timer(inst, "minions_cd", TUNING.STALKER_MINIONS_CD)
end

---@param inst EntityScript
---@param reach number? from body to body; a bite's by default
---@return EntityScript[]
function summons.find_minions(inst, reach)
    local x, y, z = inst.Transform:GetWorldPosition()
    local range = inst:GetPhysicsRadius(0) + MINION_RADIUS + (reach or BITE_REACH)
    return TheSim:FindEntities(x, y, z, range, MINION_TAGS, GONE_TAGS)
end

---@param inst EntityScript
---@return integer eaten
function summons.eat_minions(inst)
    local minions = inst:FindMinions()
    local eaten = math.min(#minions, MOST_PER_BITE)
    for place = 1, eaten do
        minions[place]:PushEvent("stalkerconsumed")
    end
    if eaten > 0 and not upkeep.is_dead(inst) then
        inst.components.health:DoDelta(eaten * TUNING.STALKER_FEAST_HEALING)
    end
    return eaten
end

local UNFINISHED = { channelertask = "SpawnChannelers", miniontask = "SpawnMinions" }

---@param inst EntityScript
function summons.stop(inst)
    upkeep.cancel(inst, "miniontask")
    inst:DespawnChannelers()
end

function summons.save(inst, data)
    data.channelerangle = inst.channelerangle
    for field in pairs(UNFINISHED) do
        data[field] = inst[field] and inst[field].left
    end
end

function summons.load(inst, data)
    inst.channelerangle = data.channelerangle
    for _, field in ipairs(order.keys(UNFINISHED)) do
        if data[field] then
            inst[UNFINISHED[field]](inst, data[field])
        end
    end
end

return summons
