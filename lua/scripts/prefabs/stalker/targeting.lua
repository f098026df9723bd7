-- Whom a stalker fights. In the caves a shadow lure keeps the peace; in the atrium only the arena matters.
local boss = require("prefabs/makers/boss")

local targeting = {}

local GATE_RANGE = 7
local LURE_RANGE, LURE_TAGS = 5, { "shadowlure" }

local function is_forgiven(inst, target)
    return target:HasTag("player")
        and not inst._recentattackers[target]
        and (target:HasTag("shadowlure") or FindEntity(target, LURE_RANGE, nil, LURE_TAGS) ~= nil)
end

local function is_hostile(creature)
    local combat = creature.components.combat
    return creature.components.locomotor ~= nil and (combat.target ~= nil or combat.defaultdamage > 0)
end

local function sight(inst)
    return inst.components.combat:HasTarget() and TUNING.STALKER_KEEP_AGGRO_DIST or TUNING.STALKER_AGGRO_DIST
end

---@param inst EntityScript
---@return EntityScript? target
---@return true force
function targeting.RetargetFn(inst)
    local players = boss.players_near(inst, sight(inst), function(player)
        return not is_forgiven(inst, player)
    end)
    return boss.choose_target(inst, players, TUNING.STALKER_AGGRO_DIST, is_hostile), true
end

---@param inst EntityScript
---@param target EntityScript
---@return boolean
function targeting.KeepTargetFn(inst, target)
    return inst.components.combat:CanTarget(target)
        and inst:IsNear(target, TUNING.STALKER_DEAGGRO_DIST)
        and not is_forgiven(inst, target)
end

---@param inst EntityScript
---@param target EntityScript
---@return boolean
function targeting.AtriumKeepTargetFn(inst, target)
    return inst.components.combat:CanTarget(target)
        and inst:IsNear(target, TUNING.STALKER_DEAGGRO_DIST)
        and (inst:IsNearAtrium(target) or not inst:IsNearAtrium())
end

---Whoever stands by the gate is fair game, however far from the stalker.
---@param inst EntityScript
---@return EntityScript? target
---@return true force
function targeting.AtriumRetargetFn(inst)
    local gate = inst.components.entitytracker:GetEntity("stargate")
    local players = gate and boss.players_near(gate, GATE_RANGE) or {}
    for _, player in ipairs(boss.players_near(inst, sight(inst))) do
        if not table.contains(players, player) and targeting.AtriumKeepTargetFn(inst, player) then
            table.insert(players, player)
        end
    end
    return boss.choose_target(inst, players, TUNING.STALKER_AGGRO_DIST, function(creature)
        return is_hostile(creature) and not creature:HasTag("fossil") and inst:IsNearAtrium(creature)
    end),
        true
end

---Turns on an attacker, unless it has a player within reach already.
---@param inst EntityScript
---@param data { attacker: EntityScript? }
function targeting.on_attacked(inst, data)
    local combat = inst.components.combat
    local current = combat.target
    if data.attacker and not (current and current:HasTag("player") and boss.in_reach(inst, current)) then
        combat:SetTarget(data.attacker)
    end
end

return targeting
