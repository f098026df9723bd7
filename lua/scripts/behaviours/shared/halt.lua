---Ends a node and stops its entity where it stands.
---@param node BehaviourNode
---@param status string
return function(node, status)
    node.status = status
    node.inst.components.locomotor:Stop()
end
