-- Behaviour trees. Each kind of node has a file under behaviourtree/, headed by the statuses that it gives.

READY = "READY"
RUNNING = "RUNNING"
SUCCESS = "SUCCESS"
FAILED = "FAILED"

for kind in
    (
        "node condition multicondition conditionwait action wait sequence selector loop random priority parallel "
        .. "decorator not failifrunning failifsuccess event latch guards"
    ):gmatch("%S+")
do
    require("behaviourtree/" .. kind)
end

---@class BT
---@field root BehaviourNode
---@overload fun(inst: EntityScript, root: BehaviourNode): BT
BT = Class(function(self, inst, root)
    self.inst, self.root = inst, root
end)

---Visits the tree, records each node's result, and readies the nodes that have finished.
function BT:Update()
    local root = self.root
    root:Visit()
    root:SaveStatus()
    root:Step()
    self.forceupdate = false
end

function BT:ForceUpdate()
    self.forceupdate = true
end

function BT:Reset()
    self.root:Reset()
end

function BT:Stop()
    self.root:Stop()
end

---@return number? seconds Until a node wants visiting; nil if none does.
function BT:GetSleepTime()
    return self.forceupdate and 0 or self.root:GetTreeSleepTime()
end

function BT:__tostring()
    return self.root:GetTreeString()
end
