-- Readies a bare VM for a plain spec, as busted's command line would.

local host = require("host")

local function run_helper(helper)
    local result
    if string.find(helper, "%.lua$") then
        result = _G.dofile(helper)
    else
        result = _G.require(helper)
    end
    if type(result) == "function" then
        result(_G.require("busted"), helper, { arguments = {} })
    end
end

---@param plan SpecPlan
return function(plan)
    rawset(_G, "arg", { [0] = "vivarium" })
    package.path = plan.path
    -- Some code looks for these to learn that it is under test.
    for _, name in ipairs({ "busted", "luassert", "say" }) do
        _G.require(name)
    end
    -- Last, so that a project's own module of that name comes first.
    table.insert(package.loaders, function(name)
        return name == "sim" and host.need_world or ""
    end)
    if plan.helper then
        run_helper(plan.helper)
    end
end
