-- SUCCESS or FAILED, by `start` until that has been true, and then by `continue` until that is false.

---@class MultiConditionNode: BehaviourNode
---@overload fun(start: function, continue: function, name?: string): MultiConditionNode
MultiConditionNode = Class(BehaviourNode, function(self, start, continue, name)
    BehaviourNode._ctor(self, name or "Condition")
    self.start, self.continue = start, continue
end)

function MultiConditionNode:Visit()
    local test = self.running and self.continue or self.start
    self.running = test()
    self.status = self.running and SUCCESS or FAILED
end
