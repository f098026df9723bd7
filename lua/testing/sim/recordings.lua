-- Traces and trees, as values that `assert.matches_snapshot` knows.

local CONTENTS = require("assertions.snapshots").CONTENTS

local recordings = {}

local Trace = {
    [CONTENTS] = function(recorder)
        return "trace", recorder.records
    end,
}

---@param ... table the entities to follow; all of them, if none is given
function recordings.trace(...)
    local followed = {}
    for _, inst in ipairs({ ... }) do
        followed[inst] = true
    end
    local recorder = vivarium_module("trace").start(... and function(inst)
        return followed[inst]
    end)
    return setmetatable({ records = recorder.records }, Trace)
end

---@param outline BrainOutline
---@param remark? fun(node: BrainOutline): string what to write after a node's label
---@return string[]
function recordings.tree_lines(outline, remark)
    local lines = {}
    local function add(node, margin)
        lines[#lines + 1] = margin .. node.label .. (remark and remark(node) or "")
        for _, child in ipairs(node.children) do
            add(child, margin .. "  ")
        end
    end
    add(outline, "")
    return lines
end

local Tree = {
    [CONTENTS] = function(outline)
        return "tree", recordings.tree_lines(outline)
    end,
    __tostring = function(outline)
        return table.concat(recordings.tree_lines(outline), "\n")
    end,
}

---@param outline BrainOutline
function recordings.tree(outline)
    return setmetatable(outline, Tree)
end

return recordings
