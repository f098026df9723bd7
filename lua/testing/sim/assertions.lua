-- Assertions on entities.

local define = require("assertions.define")
local kinds = require("values.kinds")
local scene = require("sim.scene")
local sim = require("sim.api")

local function on_entity(name, wish, holds, fact)
    define(name, {
        takes = { "table", "string" },
        holds = function(arguments)
            if not kinds.is_entity(arguments[1]) then
                error("assert." .. name .. " needs an entity, got " .. require("values.show")(arguments[1]), 0)
            end
            return holds(scene.involve(arguments[1]), arguments[2])
        end,
        explain = function(arguments, negated, show)
            local inst = arguments[1]
            local truth = inst:IsValid() and fact(inst) or "has been removed"
            return string.format("Expected %s %sto %s %s, but it %s.", show(inst), negated, wish, arguments[2], truth)
        end,
    })
end

local function state_of(inst)
    return inst.sg and inst.sg.currentstate and inst.sg.currentstate.name
end

on_entity("running", "be running", sim.running, function(inst)
    local branch = table.concat(sim.branch(inst), " > ")
    if branch ~= "" then
        return "is running " .. branch
    end
    return inst.brain and "is running nothing" or inst:IsAsleep() and "is asleep" or "has no brain running"
end)

on_entity("in_state", "be in the state", function(inst, name)
    return state_of(inst) == name
end, function(inst)
    return state_of(inst) and "is in " .. state_of(inst) or "has no stategraph"
end)

on_entity("has_tag", "have the tag", function(inst, tag)
    return inst:HasTag(tag)
end, function(inst)
    return "has: " .. table.concat(require("host").tags_of(inst.GUID), ", ")
end)
