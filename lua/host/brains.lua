-- Reads behaviour trees through the fields that both script libraries share.

local GUARDED = { Parallel = true, Sequence = true }
local STRUCTURAL = { Loop = true, Parallel = true, Priority = true, Random = true, Selector = true, Sequence = true }

local brains = {}

---@param inst table
---@return table? root the root node of the entity's brain, while that is running
function brains.root(inst)
    local brain = inst.brain
    return brain and brain.bt and brain.bt.root or nil
end

---A node's name, except that WhileNode and IfNode go by the label on their condition.
---@param node table
---@return string
function brains.label(node)
    local guard = GUARDED[node.name] and node.children and node.children[1]
    local is_condition = guard and guard.is_a and (guard:is_a(ConditionNode) or guard:is_a(MultiConditionNode))
    return tostring(is_condition and guard.name ~= "Condition" and guard.name or node.name)
end

local function running_child(node)
    local found
    for _, child in ipairs(node.children or {}) do
        -- Of nodes that run side by side, the earlier ones are guards and the last does the work.
        found = child.status == "RUNNING" and child or found
    end
    return found
end

---@param inst table
---@return table[] nodes the running ones, from the root to the leaf
function brains.running_nodes(inst)
    local nodes = {}
    local node = brains.root(inst)
    while node and node.status == "RUNNING" do
        nodes[#nodes + 1] = node
        node = running_child(node)
    end
    return nodes
end

---@param inst table
---@return string[] labels of the running branch, leaving out unlabelled structure such as "Priority"
function brains.branch(inst)
    local labels = {}
    for _, node in ipairs(brains.running_nodes(inst)) do
        local label = brains.label(node)
        if not STRUCTURAL[label] then
            labels[#labels + 1] = label
        end
    end
    return labels
end

---@class BrainOutline
---@field name string
---@field label string
---@field status string
---@field last_result string
---@field children BrainOutline[]

---@param node table
---@return BrainOutline
function brains.outline(node)
    local children = {}
    for index, child in ipairs(node.children or {}) do
        children[index] = brains.outline(child)
    end
    return {
        name = tostring(node.name),
        label = brains.label(node),
        status = node.status,
        last_result = node.lastresult,
        children = children,
    }
end

---@param inst table
---@return BrainOutline?
function brains.tree(inst)
    local root = brains.root(inst)
    return root and brains.outline(root)
end

return brains
