-- Which ability a fighting stalker should use next.
local upkeep = require("components/shared/upkeep")

local abilities = {}

local ARENA_RANGE = 8
local FEAST_REACH, COMBAT_FEAST_DELAY = 1, 3
local MINION_TAGS = { "stalkerminion" }
local SPIKED_TAGS, UNSPIKED_TAGS = { "_combat", "_health" }, { "fossil", "playerghost", "shadow", "INLIMBO" }

local function is_ready(inst, ability)
    return not inst.components.timer:TimerExists(ability .. "_cd")
end

local function is_defensive(inst)
    return inst.components.health.currenthealth < TUNING.STALKER_ATRIUM_PHASE2_HEALTH
end

local function in_arena(inst, tags, without)
    local x, y, z = (inst.components.entitytracker:GetEntity("stargate") or inst).Transform:GetWorldPosition()
    for _, other in ipairs(TheSim:FindEntities(x, y, z, ARENA_RANGE, tags, without)) do
        if not upkeep.is_dead(other) then
            return true
        end
    end
    return false
end

---@param inst EntityScript
---@return { targets: EntityScript[] }? # the data for "fossilsnare"
function abilities.snare(inst)
    local targets = is_ready(inst, "snare") and inst.components.combat:HasTarget() and inst:FindSnareTargets()
    return targets and { targets = targets } or nil
end

---@param inst EntityScript
---@return boolean
function abilities.feast(inst)
    return inst.components.health:IsHurt() and inst:FindMinions(FEAST_REACH)[1] ~= nil
end

local function mind_control(inst)
    return is_defensive(inst) and is_ready(inst, "mindcontrol") and inst:HasMindControlTarget()
end

-- On the defensive, it drops spikes once after each wave of minions, when none is left for them to kill.
local function spikes(inst, brain)
    return is_ready(inst, "spikes")
        and (not is_defensive(inst) or brain.wantstospikes and not in_arena(inst, MINION_TAGS))
        and in_arena(inst, SPIKED_TAGS, UNSPIKED_TAGS)
end

local function channelers(inst)
    return is_defensive(inst) and is_ready(inst, "channelers") and inst.components.commander:GetNumSoldiers() == 0
end

local function minions(inst)
    return is_defensive(inst) and is_ready(inst, "minions") and not in_arena(inst, MINION_TAGS)
end

local function undisturbed_feast(inst)
    local quiet = GetTime() - inst.components.combat:GetLastAttackedTime() >= COMBAT_FEAST_DELAY
    return (inst.hasshield or quiet) and abilities.feast(inst)
end

local BY_PRIORITY = {
    { "mindcontrol", mind_control },
    { "fossilsnare", abilities.snare },
    { "shadowchannelers", channelers },
    { "fossilfeast", undisturbed_feast },
    { "fossilspikes", spikes, wantstospikes = false },
    { "fossilminions", minions, wantstospikes = true },
}

---@param inst EntityScript the Fuelweaver
---@param brain Brain
---@return string? event
---@return table? data
function abilities.choose(inst, brain)
    if inst.components.combat:HasTarget() then
        for _, ability in ipairs(BY_PRIORITY) do
            local wanted = ability[2](inst, brain)
            if wanted then
                if ability.wantstospikes ~= nil then
                    brain.wantstospikes = ability.wantstospikes
                end
                return ability[1], wanted ~= true and wanted or nil
            end
        end
    end
end

return abilities
