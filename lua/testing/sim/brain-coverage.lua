-- Tells the host which nodes of each brain ran: that is, were visited and did not fail.

local host = require("host")

local brains = vivarium_module("brains")

local brain_coverage = {}

-- A node is known by the labels on the way to it, so that trees which differ by a branch still share the rest.
local function instrument(file, node, path)
    local id = host.note_node(file, path)
    local visit, ran = node.Visit, false
    function node.Visit(...)
        visit(...)
        if not ran and (node.status == "RUNNING" or node.status == "SUCCESS") then
            ran = true
            host.note_node_ran(id)
        end
    end
    local seen = {}
    for _, child in ipairs(node.children or {}) do
        local label = brains.label(child)
        seen[label] = (seen[label] or 0) + 1
        local longer = { unpack(path) }
        longer[#longer + 1] = seen[label] > 1 and string.format("%s (%d)", label, seen[label]) or label
        instrument(file, child, longer)
    end
end

function brain_coverage.watch()
    if rawget(_G, "BT") == nil then
        _G.require("behaviourtree")
    end
    local update, known = BT.Update, {}
    rawset(BT, "Update", function(tree, ...)
        local brain = not known[tree] and tree.inst and tree.inst.brain
        if brain and brain.bt == tree and brain.OnStart then
            known[tree] = true
            local file = host.covered_file(debug.getinfo(brain.OnStart, "S").source)
            if file then
                instrument(file, tree.root, { brains.label(tree.root) })
            end
        end
        return update(tree, ...)
    end)
end

return brain_coverage
