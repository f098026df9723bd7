-- RUNNING for a time, and then SUCCESS.

---@class WaitNode: BehaviourNode
---@overload fun(time: number|fun(): number): WaitNode
WaitNode = Class(BehaviourNode, function(self, time)
    BehaviourNode._ctor(self, "Wait")
    self.wait_time = time
end)

function WaitNode:DBString()
    return ("%2.2f"):format(self.wake_time - GetTime())
end

function WaitNode:Visit()
    if self.status ~= RUNNING then
        self.wake_time = GetTime() + FunctionOrValue(self.wait_time)
    end
    local left = self.wake_time - GetTime()
    self.status = left > 0 and RUNNING or SUCCESS
    self:Sleep(left)
end
