-- The base of every node. It is READY until visited, RUNNING while it has work left, then SUCCESS or FAILED
-- until it is reset. Nothing under a READY node is active, so the walks below pass such branches by.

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
    local children = self.children or NO_CHILDREN
    for place = 1, #children do
        local child = children[place]
        if child.status ~= READY or child.lastresult ~= READY then
            child:SaveStatus()
        end
    end
end

---Resets whatever has finished.
function BehaviourNode:Step()
    if self.status ~= RUNNING then
        self:Reset()
        return
    end
    local children = self.children or NO_CHILDREN
    for place = 1, #children do
        local child = children[place]
        if child.status ~= READY or child.triggered then
            child:Step()
        end
    end
end

function BehaviourNode:Reset()
    if self.status ~= READY then
        self.status = READY
        local children = self.children or NO_CHILDREN
        for place = 1, #children do
            children[place]:Reset()
        end
    end
end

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
    if self.status ~= RUNNING or self.children or self:is_a(ConditionNode) then
        return nil
    end
    return self.nextupdatetime and math.max(0, self.nextupdatetime - GetTime()) or 0
end

---@return number? seconds Until this node, or a running one under it, wants a visit.
function BehaviourNode:GetTreeSleepTime()
    local soonest, children = self:GetSleepTime(), self.children or NO_CHILDREN
    for place = 1, #children do
        local wait = children[place].status == RUNNING and children[place]:GetTreeSleepTime()
        if wait and (not soonest or wait < soonest) then
            soonest = wait
        end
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
