-- Runs all its children at once, testing its conditions afresh on every visit. FAILED as soon as one fails,
-- SUCCESS when none is still running (for ParallelNodeAny, when any has succeeded), and otherwise RUNNING.
local READY, RUNNING, SUCCESS, FAILED = READY, RUNNING, SUCCESS, FAILED

---@class ParallelNode: BehaviourNode
---@overload fun(children: BehaviourNode[], name?: string): ParallelNode
ParallelNode = Class(BehaviourNode, function(self, children, name)
    BehaviourNode._ctor(self, name or "Parallel", children)
end)

---Children that have succeeded stay so until the whole node ends.
function ParallelNode:Step()
    if self.status ~= RUNNING then
        self:Reset()
        return
    end
    local children = self.children
    for place = 1, #children do
        local child = children[place]
        if child.status == SUCCESS and child._iscondition then
            child:Reset()
        end
    end
end

function ParallelNode:Visit()
    local children, place, running, finished = self.children, 1, false, false
    local child = children[1]
    while child do
        if child.status ~= READY and child._iscondition then
            child:Reset()
        end
        if child.status ~= SUCCESS then
            child:Visit()
        end
        local status = child.status
        if status == FAILED then
            self.status = FAILED
            return
        end
        running, finished = running or status == RUNNING, finished or status ~= RUNNING
        place = place + 1
        child = children[place]
    end
    self.status = running and not (finished and self.stoponanycomplete) and RUNNING or SUCCESS
end

---@class ParallelNodeAny: ParallelNode
---@overload fun(children: BehaviourNode[]): ParallelNodeAny
ParallelNodeAny = Class(ParallelNode, function(self, children)
    ParallelNode._ctor(self, children, "Parallel(Any)")
    self.stoponanycomplete = true
end)
