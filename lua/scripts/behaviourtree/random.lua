-- Starts at a random child and keeps to the first that does not fail, taking its status. FAILED when all fail.

---@class RandomNode: BehaviourNode
---@overload fun(children: BehaviourNode[]): RandomNode
RandomNode = Class(BehaviourNode, function(self, children)
    BehaviourNode._ctor(self, "Random", children)
end)

function RandomNode:Reset()
    BehaviourNode.Reset(self)
    self.idx = nil
end

function RandomNode:Visit()
    local count, choosing = #self.children, self.status == READY
    if choosing then
        self.idx = math.random(count)
    end
    for _ = 1, choosing and count or 1 do
        local child = self.children[self.idx]
        child:Visit()
        self.status = child.status
        if self.status ~= FAILED or not choosing then
            return
        end
        self.idx = self.idx % count + 1
    end
end
