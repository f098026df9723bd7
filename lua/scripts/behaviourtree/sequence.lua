-- Runs its children in order. FAILED as soon as one fails, RUNNING while one runs, SUCCESS when all have succeeded.
local series = require("behaviourtree/series")

---@class SequenceNode: BehaviourNode
---@overload fun(children: BehaviourNode[]): SequenceNode
SequenceNode = Class(BehaviourNode, function(self, children)
    BehaviourNode._ctor(self, "Sequence", children)
    self.idx = 1
end)

SequenceNode.Reset, SequenceNode.DBString = series.reset, series.describe

function SequenceNode:Visit()
    self.status = series.advance(self, SUCCESS) or SUCCESS
end
