-- Rebuilds the brains that a patched module is part of. The old code stops each, and the new code starts another,
-- as when an entity sleeps and wakes, so that post-init hooks apply once.

local controls = vivarium_module("controls")

local brains = {}

---@type { inst: table, brainfn: table|function, paused: boolean? }[]
local stopped = {}

local function descends_from(class, ancestors)
    while class and not ancestors[class] do
        class = rawget(class, "_base")
    end
    return class ~= nil
end

local function has_node(node, classes)
    if descends_from(getmetatable(node), classes) then
        return true
    end
    for _, child in ipairs(node.children or {}) do
        if has_node(child, classes) then
            return true
        end
    end
    return false
end

---@param survey Survey
---@return boolean
function brains.is_for_trees(survey)
    return survey.chunk:find("/brains/", 1, true) ~= nil or survey.chunk:find("/behaviours/", 1, true) ~= nil
end

---@return (fun(inst: table): boolean)? uses Nil if no brain can use the module.
local function test_for(survey)
    local has_brain, has_nodes = false, false
    for made in pairs(survey.tables) do
        if ClassRegistry[made] then
            has_brain = has_brain or descends_from(made, { [Brain] = true })
            has_nodes = has_nodes or descends_from(made, { [BehaviourNode] = true })
        end
    end
    if not (has_brain or has_nodes or brains.is_for_trees(survey)) then
        return nil
    end
    return function(inst)
        local tree = has_nodes and inst.brain.bt
        -- Any tree may be built with a file of plain functions, through a hook if not directly.
        return not (has_brain or has_nodes)
            or descends_from(getmetatable(inst.brain), survey.tables)
            or tree and has_node(tree.root, survey.tables)
    end
end

local function stop(inst)
    local brain = inst.brain
    inst:SetBrain(nil)
    if brain then
        -- The manager holds on to a sleeping brain until its tick, and the tree is not worth patching.
        brain.bt = nil
    end
end

---@param survey Survey Of the module's old text.
function brains.stop_users_of(survey)
    local uses = test_for(survey)
    local users = uses
        and controls.entities(function(inst)
            return inst.brain and inst.brainfn and uses(inst)
        end)
    for _, inst in ipairs(users or {}) do
        stopped[#stopped + 1] = { inst = inst, brainfn = inst.brainfn, paused = inst.brain.paused }
        stop(inst)
    end
end

---@param touched table<table, true> Gains the entities.
function brains.restart(touched)
    for _, entry in ipairs(stopped) do
        local inst = entry.inst
        touched[inst] = true
        inst:SetBrain(entry.brainfn)
        if entry.paused and inst.brain then
            inst.brain:Pause()
        end
    end
end

---For a patch that failed: stops whatever `restart` got as far as starting.
function brains.stop_again()
    for _, entry in ipairs(stopped) do
        pcall(stop, entry.inst)
        entry.inst.brain = nil
    end
end

function brains.forget()
    stopped = {}
end

return brains
