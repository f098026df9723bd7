-- Readies a booted world for a spec.

local host = require("host")

local function find_helper(name)
    local chunk, problem = host.find_helper(name)
    return chunk or problem and error(problem, 0) or ""
end

local function equip(plan)
    package.loaded.sim = require("sim.api")
    table.insert(package.loaders, find_helper)
    require("sim.scene").watch()
    if plan.coverage then
        require("sim.brain-coverage").watch()
    end
end

---@param plan SpecPlan
return function(plan)
    require("sim.assertions")
    require("sim.reload").afterwards = function()
        require("compat.modules")()
        equip(plan)
    end
    equip(plan)
end
