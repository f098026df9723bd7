-- Runs all its children at once, testing its conditions afresh on every visit. FAILED as soon as one fails,
-- SUCCESS when none is still running (for ParallelNodeAny, when any has succeeded), and otherwise RUNNING.

---@class ParallelNode: BehaviourNode
---@overload fun(children: BehaviourNode[], name?: string): ParallelNode
ParallelNode = Class(BehaviourNode, function(self, children, name)
    BehaviourNode._ctor(self, name or "Parallel", children)
end)

-- As in the game, a MultiConditionNode does not count, so one that has succeeded is not asked again.
local function is_condition(node)
    return node:is_a(ConditionNode)
end

---Children that have succeeded stay so until the whole node ends.
function ParallelNode:Step()
    if self.status ~= RUNNING then
        self:Reset()
        return
    end
    for _, child in ipairs(self.children) do
        if child.status == SUCCESS and is_condition(child) then
            child:Reset()
        end
    end
end

function ParallelNode:Visit()
    local children, running, finished = self.children, false, false
    for place = 1, #children do
        local child = children[place]
        if child.status ~= READY and is_condition(child) then
            child:Reset()
        end
        if child.status ~= SUCCESS then
            child:Visit()
        end
        if child.status == FAILED then
            self.status = FAILED
            return
        end
        running = running or child.status == RUNNING
        finished = finished or child.status ~= RUNNING
    end
    self.status = running and not (finished and self.stoponanycomplete) and RUNNING or SUCCESS
end

---@class ParallelNodeAny: ParallelNode
---@overload fun(children: BehaviourNode[]): ParallelNodeAny
ParallelNodeAny = Class(ParallelNode, function(self, children)
    ParallelNode._ctor(self, children, "Parallel(Any)")
    self.stoponanycomplete = true
end)
