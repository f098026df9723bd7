-- Stays READY until the entity gets an event, which makes the brain think at once; then the status of its child.
-- Another such event starts the child again.

---@class EventNode: BehaviourNode
---@field data any What came with the last event.
---@overload fun(inst: EntityScript, event: string, child: BehaviourNode, priority?: number): EventNode
EventNode = Class(BehaviourNode, function(self, inst, event, child, priority)
    BehaviourNode._ctor(self, ("Event(%s)"):format(event), { child })
    self.inst, self.event, self.priority = inst, event, priority or 0
    function self.eventfn(_, data)
        self:OnEvent(data)
    end
    inst:ListenForEvent(event, self.eventfn)
end)

local function demand_choice(node)
    if node:is_a(PriorityNode) then
        node.lasttime = nil
    end
end

function EventNode:OnEvent(data)
    self.triggered, self.data = true, data
    if self.status == RUNNING then
        self.children[1]:Reset()
    end
    self:DoToParents(demand_choice)
    if self.inst.brain then
        self.inst.brain:ForceUpdate()
    end
end

function EventNode:OnStop()
    if self.eventfn then
        self.inst:RemoveEventCallback(self.event, self.eventfn)
        self.eventfn = nil
    end
end

function EventNode:Step()
    self.triggered = false
    BehaviourNode.Step(self)
end

function EventNode:Reset()
    self.triggered = false
    BehaviourNode.Reset(self)
end

function EventNode:Visit()
    if self.status == RUNNING or self.status == READY and self.triggered then
        local child = self.children[1]
        self.status = RUNNING
        child:Visit()
        self.status = child.status
    end
end
