-- A behaviour tree as the inspector shows it. A node's id is the path of labels to it, so it outlasts a reload.

local brains = vivarium_module("brains")
local values = vivarium_module("inspector/values")

local tree = {}

---Calls `visit(node, id, label)` for each child.
local function each_child(node, id, visit)
    local seen = {}
    for _, child in ipairs(node.children or {}) do
        local label = brains.label(child)
        seen[label] = (seen[label] or 0) + 1
        visit(child, id .. " > " .. label .. (seen[label] > 1 and (" (%d)"):format(seen[label]) or ""), label)
    end
end

---What makes a node particular is a function that it was given, such as its condition.
local function own_function(node)
    local holder = brains.label(node) ~= node.name and node.children and node.children[1] or node
    for _, field in ipairs(values.sorted_fields(holder)) do
        if type(field[2]) == "function" and field[1] ~= "Visit" then
            return field[2]
        end
    end
end

local function describe(node, id, label, origin)
    local info = debug.getinfo(origin or own_function(node) or node.Visit, "S")
    local has_detail, detail = false, nil
    if node.status == "RUNNING" and not node.children then
        has_detail, detail = pcall(node.DBString, node)
    end
    local children = {}
    each_child(node, id, function(...)
        children[#children + 1] = describe(...)
    end)
    return {
        id = id,
        label = label,
        status = tostring(node.status == "READY" and node.lastresult ~= "RUNNING" and node.lastresult or node.status),
        detail = has_detail and type(detail) == "string" and detail or "",
        source = info.source,
        line = info.linedefined,
        children = children,
    }
end

---@param inst table
---@return table? tree
function tree.describe(inst)
    local root = brains.root(inst)
    return root and describe(root, "", brains.label(root), inst.brain.OnStart)
end

local function is_active(node, id, wanted)
    if id == wanted then
        return node.status == "RUNNING" or node.lastresult == "SUCCESS"
    end
    local active = false
    each_child(node, id, function(child, child_id)
        active = active or wanted:sub(1, #child_id) == child_id and is_active(child, child_id, wanted)
    end)
    return active
end

---@param guid integer
---@param id string
---@return boolean active the node is running, or succeeded when the brain last thought
function tree.is_active(guid, id)
    local root = Ents[guid] and brains.root(Ents[guid])
    return root ~= nil and is_active(root, "", id)
end

return tree
