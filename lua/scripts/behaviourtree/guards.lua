-- A node behind a condition. The label is the name of the first child, where mods look for it.

---Runs the node for as long as the condition holds.
---@return ParallelNode
function WhileNode(condition, label, node)
    return ParallelNode({ ConditionNode(condition, label), node })
end

---Runs the node to its end if the condition holds at the start.
---@return SequenceNode
function IfNode(condition, label, node)
    return SequenceNode({ ConditionNode(condition, label), node })
end

---Starts the node on one condition, and each time that it ends, starts it again on another.
---@return ParallelNode
function IfThenDoWhileNode(start, continue, label, node)
    return ParallelNode({ MultiConditionNode(start, continue, label), node })
end
