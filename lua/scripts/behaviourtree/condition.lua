-- SUCCESS if the function is true, and otherwise FAILED.
local SUCCESS, FAILED = SUCCESS, FAILED

---@class ConditionNode: BehaviourNode
---@overload fun(fn: function, name?: string): ConditionNode
ConditionNode = Class(BehaviourNode, function(self, fn, name)
    BehaviourNode._ctor(self, name or "Condition")
    self.fn = fn
end)

-- Quicker to ask than `is_a`. As in the game, a MultiConditionNode does not count.
ConditionNode._iscondition = true

function ConditionNode:Visit()
    self.status = self.fn() and SUCCESS or FAILED
end
