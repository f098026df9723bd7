-- What the fighting nodes have in common: counting swings, choosing a target, and the chase itself.
local halt = require("behaviours/shared/halt")

local fighting = {}

fighting.PERIOD = 0.125

local SWING_EVENTS = { "onattackother", "onmissother" }

---Calls `node:OnAttackOther` for each hit or miss, until `stop_counting`.
---@param node BehaviourNode
function fighting.count_swings(node)
    node.numattacks = 0
    node.onattackfn = function(_, data)
        node:OnAttackOther(data and data.target)
    end
    for _, event in ipairs(SWING_EVENTS) do
        node.inst:ListenForEvent(event, node.onattackfn)
    end
end

---@param node BehaviourNode
function fighting.stop_counting(node)
    for _, event in ipairs(SWING_EVENTS) do
        node.inst:RemoveEventCallback(event, node.onattackfn)
    end
end

---A swing earns the chaser a fresh `max_chase_time`.
---@param node BehaviourNode
function fighting.note_swing(node)
    node.numattacks, node.startruntime = node.numattacks + 1, nil
end

---@param node BehaviourNode
---@return string
function fighting.describe(node)
    return "target " .. tostring(node.inst.components.combat.target)
end

---Starts the fight if there is anyone to fight, and fails the node if not.
---@param node BehaviourNode
function fighting.engage(node)
    local combat = node.inst.components.combat
    combat:ValidateTarget()
    if not combat.target and node.findnewtargetfn then
        combat:SetTarget(node.findnewtargetfn(node.inst))
    end
    node.status = combat.target and RUNNING or FAILED
    if combat.target then
        combat:BattleCry()
        node.numattacks = 0
    end
end

---@param target EntityScript?
---@return string? # SUCCESS if the target is dead, FAILED if it is gone, nil while the fight goes on
function fighting.outcome(target)
    if not (target and target:IsValid()) then
        return FAILED
    end
    local health = target.components.health
    return health and health:IsDead() and SUCCESS or nil
end

local function disengage(node, status)
    node.inst.components.combat:SetTarget(nil)
    halt(node, status)
end

local function move(node, target, gap_sq, route)
    local inst = node.inst
    local locomotor, sg = inst.components.locomotor, inst.sg
    -- A runner keeps going until it touches; one at rest waits until the target is out of reach.
    local close_enough_sq = locomotor:WantsToRun() and (inst:GetPhysicsRadius(0) + target:GetPhysicsRadius(0) + 0.1) ^ 2
        or inst.components.combat:CalcAttackRangeSq()
    if gap_sq > close_enough_sq then
        locomotor:GoToPoint(route(node, target), nil, not FunctionOrValue(node.walk, inst))
    elseif not (sg and sg:HasStateTag("jumping")) then
        locomotor:Stop()
        if sg and sg:HasStateTag("canrotate") then
            inst:FacePoint(target.Transform:GetWorldPosition())
        end
    end
end

local function has_lost_heart(node, gap_sq)
    return (node.give_up_dist and gap_sq >= node.give_up_dist ^ 2)
        or (node.max_chase_time and node.startruntime and GetTime() - node.startruntime > node.max_chase_time)
end

---One visit of a chasing node.
---@param node BehaviourNode
---@param route fun(node: BehaviourNode, target: EntityScript): Vector3 where to head for
function fighting.chase(node, route)
    if node.status == READY then
        fighting.engage(node)
        node.startruntime = GetTime()
    end
    if node.status ~= RUNNING then
        return
    end

    local inst = node.inst
    local combat = inst.components.combat
    local target = combat.target
    local outcome = fighting.outcome(target)
    if outcome then
        return disengage(node, outcome)
    end

    local gap_sq = inst:GetDistanceSqToInst(target)
    if not (inst.sg and inst.sg:HasStateTag("longattack")) then
        move(node, target, gap_sq, route)
        if not combat:TryAttack() then
            node.startruntime = node.startruntime or GetTime()
        end
    end

    if node.max_attacks and node.numattacks >= node.max_attacks then
        disengage(node, SUCCESS)
    elseif has_lost_heart(node, gap_sq) then
        combat:GiveUp()
        halt(node, FAILED)
    else
        node:Sleep(fighting.PERIOD)
    end
end

return fighting
