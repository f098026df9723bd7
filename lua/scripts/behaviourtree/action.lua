-- Calls a function. Always SUCCESS.

local function construct(node, fn, label)
    BehaviourNode._ctor(node, label or "ActionNode")
    node.action = fn
end

---@class ActionNode: BehaviourNode
---@overload fun(action: function, name?: string): ActionNode
ActionNode = Class(BehaviourNode, construct)

function ActionNode.Visit(node)
    node.action()
    node.status = SUCCESS
end
