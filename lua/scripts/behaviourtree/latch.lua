-- The status of its child, but FAILED if the child last started less than a duration ago.

---@class LatchNode: BehaviourNode
---@overload fun(inst: EntityScript, duration: number|(fun(inst): number), child: BehaviourNode): LatchNode
LatchNode = Class(BehaviourNode, function(self, inst, duration, child)
    BehaviourNode._ctor(self, ("Latch (%s)"):format(type(duration) == "function" and "function" or duration), { child })
    self.inst, self.latchduration = inst, duration
    self.currentlatchduration, self.lastlatchtime = 0, -math.huge
end)

function LatchNode:Visit()
    if self.status == READY then
        local open = GetTime() > self.lastlatchtime + self.currentlatchduration
        self.status = open and RUNNING or FAILED
        if open then
            self.lastlatchtime, self.currentlatchduration = GetTime(), FunctionOrValue(self.latchduration, self.inst)
        end
    end
    if self.status == RUNNING then
        local child = self.children[1]
        child:Visit()
        self.status = child.status
    end
end
