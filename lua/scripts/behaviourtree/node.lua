-- The base of every node. It is READY until visited, RUNNING while it has work left, then SUCCESS or FAILED
-- until it is reset. Nothing under a READY node is active, so the walks below pass such branches by.
-- They are most of what a brain costs, so they avoid calls, and on Fengari `#` and `ipairs` are calls too.

local READY, RUNNING = READY, RUNNING
local NO_CHILDREN = {}

local nodes_made = 0

---@class BehaviourNode
---@field name string
---@field children? BehaviourNode[]
---@field parent? BehaviourNode
---@field status string
---@field lastresult string The status that the last update left it with.
BehaviourNode = Class(function(self, name, children)
    self.id, self.name, self.children = nodes_made, name or "", children
    self.status, self.lastresult, self.nextupdatetick = READY, READY, 0
    nodes_made = nodes_made + 1
    for _, child in pairs(children or NO_CHILDREN) do
        child.parent = self
    end
end)

function BehaviourNode:Visit()
    self.status = FAILED
end

function BehaviourNode:SaveStatus()
    self.lastresult = self.status
    local children, place = self.children or NO_CHILDREN, 1
    local child = children[1]
    while child do
        local status = child.status
        if status ~= READY or child.lastresult ~= READY then
            if child.children then
                child:SaveStatus()
            else
                child.lastresult = status
            end
        end
        place = place + 1
        child = children[place]
    end
end

---Resets whatever has finished.
function BehaviourNode:Step()
    if self.status ~= RUNNING then
        self:Reset()
        return
    end
    local children, place = self.children or NO_CHILDREN, 1
    local child = children[1]
    while child do
        if child.status ~= READY or child.triggered then
            child:Step()
        end
        place = place + 1
        child = children[place]
    end
end

local function reset(self)
    if self.status == READY then
        return
    end
    self.status = READY
    local children, place = self.children or NO_CHILDREN, 1
    local child = children[1]
    while child do
        if child.Reset ~= reset or child.status ~= READY and child.children then
            child:Reset()
        else
            child.status = READY
        end
        place = place + 1
        child = children[place]
    end
end
BehaviourNode.Reset = reset

---Tells the node and those under it, through `OnStop`, that the brain has stopped.
function BehaviourNode:Stop()
    if self.OnStop then
        self:OnStop()
    end
    for _, child in ipairs(self.children or NO_CHILDREN) do
        child:Stop()
    end
end

---Calls `fn` on each node above this one.
function BehaviourNode:DoToParents(fn)
    local node = self.parent
    while node do
        fn(node)
        node = node.parent
    end
end

---Says that a running leaf needs no visit for a while.
---@param seconds number
function BehaviourNode:Sleep(seconds)
    self.nextupdatetime = GetTime() + seconds
end

---@return number? seconds Until this node itself wants a visit.
function BehaviourNode:GetSleepTime()
    if self.status ~= RUNNING or self.children or self._iscondition then
        return nil
    end
    local wait = self.nextupdatetime and self.nextupdatetime - GetTime() or 0
    return wait > 0 and wait or 0
end

---@return number? seconds Until this node, or a running one under it, wants a visit.
function BehaviourNode:GetTreeSleepTime()
    local soonest, children, place = self:GetSleepTime(), self.children or NO_CHILDREN, 1
    local child = children[1]
    while child do
        local wait = child.status == RUNNING and child:GetTreeSleepTime()
        if wait and (not soonest or wait < soonest) then
            soonest = wait
        end
        place = place + 1
        child = children[place]
    end
    return soonest
end

---@return string detail What a running node is doing.
function BehaviourNode:DBString()
    return ""
end

---@return string
function BehaviourNode:GetString()
    local detail = self.status == RUNNING and self:DBString() or ""
    return ("%s - %s <%s> (%s)"):format(self.name, self.status, self.lastresult, tostring(detail))
end

---@param indent? string
---@return string
function BehaviourNode:GetTreeString(indent)
    indent = indent or ""
    local lines = { ("%s%s>%2.2f\n"):format(indent, self:GetString(), self:GetTreeSleepTime() or 0) }
    for place, child in ipairs(self.children or NO_CHILDREN) do
        lines[place + 1] = child:GetTreeString(indent .. "   >")
    end
    return table.concat(lines)
end
