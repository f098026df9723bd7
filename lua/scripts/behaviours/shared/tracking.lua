-- What Approach and Follow have in common: a target that may be an entity or a function, and distances that may be too.
local tracking = {}

tracking.PERIOD = 0.25

-- A walker breaks into a run only for a gap this share of its outer distance, and then keeps running.
local RUN_THRESHOLD = 0.75

---Stores a distance as `node[field]`, or as `node[field .. "_fn"]` when it is computed.
---@param node BehaviourNode
---@param field string
---@param distance number|fun(inst: EntityScript): number
function tracking.store_distance(node, field, distance)
    node[type(distance) == "function" and field .. "_fn" or field] = distance
end

---@param node BehaviourNode
---@param field string
function tracking.refresh_distance(node, field)
    local compute = node[field .. "_fn"]
    if compute then
        node[field] = compute(node.inst)
    end
end

---@param node BehaviourNode
---@return EntityScript?
function tracking.resolve_target(node)
    local target = FunctionOrValue(node.target, node.inst)
    return target and target:IsValid() and target or nil
end

---@param target EntityScript?
---@return boolean
function tracking.is_gone(target)
    if not (target and target:IsValid()) then
        return true
    end
    local health = target.components.health
    return health ~= nil and health:IsDead()
end

---True when a hop between platforms lies between the two, so that being near is not enough.
---@param node BehaviourNode
---@param inst EntityScript
---@param target EntityScript
---@return boolean
function tracking.must_hop(node, inst, target)
    return node.inst.components.locomotor.allow_platform_hopping == true
        and inst:GetCurrentPlatform() ~= target:GetCurrentPlatform()
end

---@param node BehaviourNode
---@param gap_sq number
---@param outer_distance number
function tracking.close_in(node, gap_sq, outer_distance)
    local inst = node.inst
    local hurry = gap_sq > (outer_distance * RUN_THRESHOLD) ^ 2 or (inst.sg and inst.sg:HasStateTag("running"))
    inst.components.locomotor:GoToPoint(node.currenttarget:GetPosition(), nil, node.canrun and hurry or nil)
end

---@param node BehaviourNode
---@return number
function tracking.gap(node)
    local target = node.currenttarget
    return target and target:IsValid() and math.sqrt(node.inst:GetDistanceSqToInst(target)) or 0
end

return tracking
