-- The methods of a node that is tied to a place: `homepos` and `maxdist`, each a value or a function of the entity.
local homebound = {}

---@param node BehaviourNode
---@return Vector3?
function homebound.home(node)
    return FunctionOrValue(node.homepos, node.inst)
end

---@param node BehaviourNode
---@return number? # nil without a home
function homebound.distance_sq(node)
    local home = node:GetHomePos()
    if home then
        local x, _, z = node.inst.Transform:GetWorldPosition()
        return (home.x - x) ^ 2 + (home.z - z) ^ 2
    end
end

---@param node BehaviourNode
---@return number
function homebound.limit_sq(node)
    return FunctionOrValue(node.maxdist, node.inst) ^ 2
end

---@param node BehaviourNode
---@return string
function homebound.describe(node)
    return ("%s, %2.2f"):format(tostring(node:GetHomePos()), math.sqrt(node:GetDistFromHomeSq() or 0))
end

return homebound
