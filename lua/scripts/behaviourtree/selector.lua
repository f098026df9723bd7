-- Tries its children in order. SUCCESS as soon as one succeeds, RUNNING while one runs, FAILED when all have failed.
local series = require("behaviourtree/series")

---@class SelectorNode: BehaviourNode
---@overload fun(children: BehaviourNode[]): SelectorNode
SelectorNode = Class(BehaviourNode, function(self, children)
    BehaviourNode._ctor(self, "Selector", children)
    self.idx = 1
end)

SelectorNode.Reset, SelectorNode.DBString = series.reset, series.describe

function SelectorNode:Visit()
    self.status = series.advance(self, FAILED) or FAILED
end
