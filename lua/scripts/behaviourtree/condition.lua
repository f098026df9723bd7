-- SUCCESS if the function is true, and otherwise FAILED.

---@class ConditionNode: BehaviourNode
---@overload fun(fn: function, name?: string): ConditionNode
ConditionNode = Class(BehaviourNode, function(self, fn, name)
    BehaviourNode._ctor(self, name or "Condition")
    self.fn = fn
end)

function ConditionNode:Visit()
    self.status = self.fn() and SUCCESS or FAILED
end
