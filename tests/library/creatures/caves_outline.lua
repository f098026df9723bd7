-- The shape of a behaviour tree, as mods rely on it: each node's class, label and figures, a line each.
local CLASSES = "ActionNode AvoidElectricFence ChaseAndAttack ChaseAndAttackAndAvoid ConditionNode ControlMinions "
    .. "DoAction EventNode FaceEntity FailIfSuccessDecorator FindClosest Leash Panic ParallelNode ParallelNodeAny "
    .. "PriorityNode RunAway SequenceNode StandStill WaitNode Wander"
local FIELDS = "period wait_time event see_dist safe_dist tags huntertags hunternotags hunterfn homepos maxdist "
    .. "returndist running shouldrun avoid_dist max_chase_time give_up_dist walk minionrange"

local function class_of(node)
    for name in CLASSES:gmatch("%S+") do
        if getmetatable(node) == rawget(_G, name) then
            return name
        end
    end
end

local function outline(node, indent, lines)
    local line = ("%s%s '%s'"):format(indent, class_of(node), node.name)
    for field in FIELDS:gmatch("%S+") do
        local value = node[field]
        value = type(value) == "table" and table.concat(value, ",") or type(value) == "function" and "fn" or value
        line = value and ("%s %s=%s"):format(line, field, tostring(value)) or line
    end
    table.insert(lines, line)
    for _, child in ipairs(node.children or {}) do
        outline(child, indent .. "  ", lines)
    end
    return lines
end

return function(inst)
    return table.concat(outline(inst.brain.bt.root, "", {}), "\n") .. "\n"
end
