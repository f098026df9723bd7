-- The shape of a running behaviour tree, as mods rely on it: each node's class, label and fields, a line each.
local CLASSES = [[
    ActionNode AttackWall AvoidElectricFence ChaseAndAttack ChaseAndAttackAndAvoid ChattyNode ConditionNode
    ControlMinions DoAction EventNode FaceEntity FailIfRunningDecorator FailIfSuccessDecorator FindClosest FindLight
    Follow Leash LoopNode MultiConditionNode Panic ParallelNode ParallelNodeAny PriorityNode RunAway SequenceNode
    StandStill UseShield WaitNode Wander
]]
local FIELDS = [[
    period wait_time event timeout shouldrun see_dist safe_dist huntertags hunternotags hunterfn gethunterfn shouldrunfn
    runshomewhenchased max_chase_time give_up_dist max_attacks min_dist target_dist max_dist canrun homepos maxdist
    returndist running times getdirectionFn checkpointFn leashwhengoinghome startfn keepfn chatlines delay rand_delay
    damageforshield shieldtime tags avoid_dist walk minionrange
]]

local function class_of(node)
    for name in CLASSES:gmatch("%S+") do
        if getmetatable(node) == rawget(_G, name) then
            return name
        end
    end
end

local function show(value)
    if type(value) ~= "table" then
        return type(value) == "function" and "fn" or tostring(value)
    elseif value.minwalktime then
        return table.concat({ value.minwalktime, value.randwalktime, value.minwaittime, value.randwaittime }, ",")
    end
    return table.concat(value, ",")
end

local function add_lines(lines, node, indent)
    local words = { ("%s%s %q"):format(indent, class_of(node), node.name) }
    for field in FIELDS:gmatch("%S+") do
        -- A wait that is not a whole number of seconds was drawn at random.
        local value = field == "wait_time" and node.wait_time and node.wait_time % 1 > 0 and "random" or node[field]
        words[#words + 1] = value ~= nil and field .. "=" .. show(value) or nil
    end
    lines[#lines + 1] = table.concat(words, " ")
    for _, child in ipairs(node.children or {}) do
        add_lines(lines, child, indent .. "  ")
    end
    return lines
end

return function(inst)
    return table.concat(add_lines({}, inst.brain.bt.root, ""), "\n")
end
