-- A stalker's abilities each wait on a timer named "<ability>_cd".
local boss = require("prefabs/makers/boss")

local cooldowns = {}

-- Using one of these holds the others back too.
local LINKED =
    { snare = { "spikes", "mindcontrol" }, spikes = { "mindcontrol", "snare" }, mindcontrol = { "spikes", "snare" } }

local function full_length(ability)
    return TUNING["STALKER_" .. ability:upper() .. "_CD"]
end

---An ability that is begun but interrupted may be tried again shortly.
---@param inst EntityScript
---@param ability string
function cooldowns.attempt(inst, ability)
    boss.restart_timer(inst, ability .. "_cd", TUNING.STALKER_ABILITY_RETRY_CD)
end

---The whole cooldown, counted from when the attempt began.
---@param inst EntityScript
---@param ability string
function cooldowns.spend(inst, ability)
    local name = ability .. "_cd"
    local elapsed = inst.components.timer:GetTimeElapsed(name) or TUNING.STALKER_ABILITY_RETRY_CD
    boss.restart_timer(inst, name, math.max(0, full_length(ability) - elapsed))
end

---Holds the linked abilities back for half of the longer of their cooldowns.
---@param inst EntityScript
---@param ability string
function cooldowns.delay_others(inst, ability)
    local others = LINKED[ability]
    local delay = math.max(full_length(others[1]), full_length(others[2])) / 2
    for _, other in ipairs(others) do
        if (inst.components.timer:GetTimeLeft(other .. "_cd") or 0) < delay then
            boss.restart_timer(inst, other .. "_cd", delay)
        end
    end
end

---The wait before an ability's first use in a fight.
---@param inst EntityScript
---@param ... string abilities
function cooldowns.open(inst, ...)
    for _, ability in ipairs({ ... }) do
        boss.restart_timer(inst, ability .. "_cd", TUNING["STALKER_FIRST_" .. ability:upper() .. "_CD"])
    end
end

---@param inst EntityScript
function cooldowns.clear(inst)
    for ability in ("snare spikes channelers minions mindcontrol"):gmatch("%S+") do
        inst.components.timer:StopTimer(ability .. "_cd")
    end
end

return cooldowns
