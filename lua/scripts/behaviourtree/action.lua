-- Calls a function. Always SUCCESS.

---@class ActionNode: BehaviourNode
---@overload fun(action: function, name?: string): ActionNode
ActionNode = Class(BehaviourNode, function(self, action, name)
    BehaviourNode._ctor(self, name or "ActionNode")
    self.action = action
end)

function ActionNode:Visit()
    self.action()
    self.status = SUCCESS
end
