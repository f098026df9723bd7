-- RUNNING until the function is true, and then SUCCESS.

---@class ConditionWaitNode: BehaviourNode
---@overload fun(fn: function, name?: string): ConditionWaitNode
ConditionWaitNode = Class(BehaviourNode, function(self, fn, name)
    BehaviourNode._ctor(self, name or "Wait")
    self.fn = fn
end)

function ConditionWaitNode:Visit()
    self.status = self.fn() and SUCCESS or RUNNING
end
