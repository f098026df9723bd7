-- Lets specs `require` busted and luassert by their usual names.

local function nothing() end

local OURS = {
    ["busted.fixtures"] = "compat.fixtures",
    ["luassert"] = "assertions.assert",
    ["luassert.assert"] = "assertions.assert",
    ["luassert.match"] = "doubles.match",
    ["luassert.mock"] = "doubles.mock",
    ["luassert.spy"] = "doubles.spy",
    ["luassert.state"] = "assertions.settings",
    ["luassert.stub"] = "doubles.stub",
    ["luassert.util"] = "compat.util",
    ["say"] = "compat.say",
}

local preload = {}

for name, ours in pairs(OURS) do
    preload[name] = function()
        return require(ours)
    end
end

-- In luassert these only register what is always registered here.
for name in string.gmatch("array assertions formatters languages.en matchers modifiers", "%S+") do
    preload["luassert." .. name] = nothing
end

-- Requiring it starts luacov, whose work is done here by --coverage.
preload.luacov = nothing

preload["luassert.namespaces"] = function()
    return require("assertions.vocabulary").namespaces
end

-- Calling it turns a file into a program of its own, and does nothing under a runner.
preload["busted.runner"] = function()
    return nothing
end

function preload.busted()
    local events = require("compat.events")
    local busted = {
        subscribe = events.subscribe,
        unsubscribe = events.unsubscribe,
        publish = events.publish,
        gettime = os.clock,
        monotime = os.clock,
    }
    function busted.fail(message, level)
        require("assertions.failures").raise(message or "failed", (level or 1) + 1)
    end
    return setmetatable(busted, {
        __call = nothing,
        __index = function(_, name)
            return require("suite.dialect").word(name)
        end,
    })
end

return function()
    for name, loader in pairs(preload) do
        package.preload[name] = loader
    end
end
