-- Once a period, tries its children in order and takes the status of the first that runs or succeeds, resetting
-- those below; FAILED if none does. Between times it only carries on with the running child.
local READY, RUNNING, SUCCESS, FAILED = READY, RUNNING, SUCCESS, FAILED

---@class PriorityNode: BehaviourNode
---@field idx? integer The chosen child.
---@field lasttime? number When it last chose; absent when it must choose on the next visit.
---@overload fun(children: BehaviourNode[], period?: number, noscatter?: boolean): PriorityNode
PriorityNode = Class(BehaviourNode, function(self, children, period, noscatter)
    BehaviourNode._ctor(self, "Priority", children)
    self.period = period or 1
    if not noscatter then
        -- Spreads out the thinking of brains that start with the world.
        self.lasttime = self.period * (0.5 + math.random())
    end
end)

local function until_next_choice(node)
    return node.lasttime and node.lasttime + node.period - GetTime() or 0
end

function PriorityNode:DBString()
    return ("execute %d, eval in %2.2f"):format(self.idx or -1, until_next_choice(self))
end

function PriorityNode:GetSleepTime()
    if self.status == RUNNING then
        local wait = until_next_choice(self)
        return wait > 0 and wait or 0
    end
    return self.status == READY and 0 or nil
end

---Only the chosen child can be running, which spares a look at the others.
function PriorityNode:GetTreeSleepTime()
    local chosen = self.children[self.idx]
    if not (chosen and chosen.status == RUNNING) then
        return BehaviourNode.GetTreeSleepTime(self)
    end
    local own, below = self:GetSleepTime(), chosen:GetTreeSleepTime()
    return below and (not own or below < own) and below or own
end

function PriorityNode:Reset()
    BehaviourNode.Reset(self)
    self.idx = nil
end

local function choose(node)
    local children, chosen = node.children, false
    local running = children[node.idx]
    -- An event's branch can be displaced by a later one of at least its priority.
    local to_beat = running and running.priority and running:is_a(EventNode) and running.priority

    for place = 1, #children do
        local child = children[place]
        local challenges = to_beat and child:is_a(EventNode) and child.priority >= to_beat
        if chosen and not challenges then
            child:Reset()
        else
            local status = child.status
            if status == SUCCESS or status == FAILED then
                child:Reset()
            end
            child:Visit()
            status = child.status
            if status == SUCCESS or status == RUNNING then
                if challenges and node.idx ~= place then
                    children[node.idx]:Reset()
                end
                node.status, node.idx, chosen = child.status, place, true
            end
        end
    end
    if not chosen then
        node.status = FAILED
    end
end

function PriorityNode:Visit()
    local now = GetTime()
    if not self.lasttime or self.lasttime + self.period < now then
        self.lasttime = now
        choose(self)
        return
    end

    local child = self.children[self.idx]
    if child and child.status == RUNNING then
        child:Visit()
        self.status = child.status
        if self.status ~= RUNNING then
            self.lasttime = nil
        end
    end
end
