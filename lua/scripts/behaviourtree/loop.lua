-- Repeats its children in order, at most one round a visit. FAILED as soon as one fails, SUCCESS after `maxreps`
-- rounds, and RUNNING once a child has been. As in the game, it stays READY if none ever is, and is named "Sequence".
local series = require("behaviourtree/series")

---@class LoopNode: BehaviourNode
---@overload fun(children: BehaviourNode[], maxreps?: integer): LoopNode
LoopNode = Class(BehaviourNode, function(self, children, maxreps)
    BehaviourNode._ctor(self, "Sequence", children)
    self.idx, self.rep, self.maxreps = 1, 0, maxreps
end)

LoopNode.DBString = series.describe

function LoopNode:Reset()
    series.reset(self)
    self.rep = 0
end

function LoopNode:Visit()
    if self.status ~= RUNNING then
        self.idx, self.rep = 1, 0
    end
    local interruption = series.advance(self, SUCCESS)
    if interruption then
        self.status = interruption
        return
    end

    self.idx, self.rep = 1, self.rep + 1
    if self.maxreps and self.rep >= self.maxreps then
        self.status = SUCCESS
        return
    end
    for _, child in ipairs(self.children) do
        child:Reset()
    end
end
