-- What the bosses and their summoned things have in common.
local creature = require("prefabs/makers/creature")
local order = require("util/order")
local upkeep = require("components/shared/upkeep")

local boss = {}

local ABSENCE = 10
local FOE_TAGS, NOT_FOE_TAGS = { "_combat" }, { "INLIMBO", "prey", "companion", "player" }

---Health that leaves the body to the stategraph.
---@param inst EntityScript
---@param amount number
function boss.give_health(inst, amount)
    local health = creature.add(inst, "health").health
    health:SetMaxHealth(amount)
    health.nofadeout = true
end

---A keep-target function for what never fights back.
---@return false
function boss.never()
    return false
end

---@param prefab string
---@param centre Vector3
---@param radius number
---@param angle number in radians
---@return EntityScript? # nil where there is no ground
function boss.spawn_around(prefab, centre, radius, angle)
    local x, z = centre.x + radius * math.cos(angle), centre.z - radius * math.sin(angle)
    local spawned = TheWorld.Map:IsPassableAtPoint(x, 0, z) and SpawnPrefab(prefab) or nil
    if spawned then
        spawned.Transform:SetPosition(x, 0, z)
    end
    return spawned
end

---Starts a timer afresh, whether or not it is running.
---@param inst EntityScript
---@param name string
---@param seconds number
---@param paused boolean?
function boss.restart_timer(inst, name, seconds, paused)
    inst.components.timer:StopTimer(name)
    inst.components.timer:StartTimer(name, seconds, paused)
end

---Calls `fn` once the entity has been out of every player's range for ten seconds.
---@param inst EntityScript
---@param fn fun(inst: EntityScript)
function boss.when_abandoned(inst, fn)
    function inst.OnEntityWake()
        upkeep.cancel(inst, "_sleeptask")
    end
    function inst.OnEntitySleep()
        upkeep.cancel(inst, "_sleeptask")
        inst._sleeptask = not upkeep.is_dead(inst) and inst:DoTaskInTime(ABSENCE, fn) or nil
    end
end

---@param inst EntityScript
---@param target EntityScript
---@return boolean # whether a blow could reach it from here
function boss.in_reach(inst, target)
    return inst:IsNear(target, inst.components.combat:GetAttackRange() + target:GetPhysicsRadius(0))
end

---Makes `players` the grouptargeter's targets, and picks whom to fight. A player who is being fought is now and
---then swapped for another; with no player at hand, any creature that `provoked` accepts will do.
---@param inst EntityScript
---@param players EntityScript[] nearest first
---@param range number for other creatures
---@param provoked fun(creature: EntityScript): boolean
---@return EntityScript?
function boss.choose_target(inst, players, range, provoked)
    local group, combat = inst.components.grouptargeter, inst.components.combat
    for _, player in ipairs(order.keys(group:GetTargets())) do
        if not table.contains(players, player) then
            group:RemoveTarget(player)
        end
    end
    for _, player in ipairs(players) do
        group:AddTarget(player)
    end
    local current = combat.target
    if current and current:HasTag("player") then
        local other = group:TryGetNewTarget()
        return other and (boss.in_reach(inst, other) or not boss.in_reach(inst, current)) and other or nil
    end
    return players[1]
        or not current and FindEntity(inst, range, function(other)
            return combat:CanTarget(other) and provoked(other)
        end, FOE_TAGS, NOT_FOE_TAGS)
        or nil
end

---Keeps `inst._recentattackers`, the players who struck within the last `seconds`.
---@param inst EntityScript
---@param seconds number
function boss.remember_attackers(inst, seconds)
    local attackers = {}
    inst._recentattackers = attackers
    inst:ListenForEvent("attacked", function(_, data)
        local attacker = data and data.attacker
        if attacker and attacker:HasTag("player") then
            upkeep.cancel(attackers, attacker)
            attackers[attacker] = inst:DoTaskInTime(seconds, function()
                attackers[attacker] = nil
            end)
        end
    end)
end

---@param inst EntityScript
---@param range number
---@param accept (fun(player: EntityScript): boolean)?
---@return EntityScript[] # the living players in range, nearest first
function boss.players_near(inst, range, accept)
    local x, y, z = inst.Transform:GetWorldPosition()
    local players = {}
    for _, player in ipairs(TheSim:FindEntities(x, y, z, range, { "player" }, { "playerghost", "INLIMBO" })) do
        if not upkeep.is_dead(player) and (not accept or accept(player)) then
            table.insert(players, player)
        end
    end
    return players
end

return boss
