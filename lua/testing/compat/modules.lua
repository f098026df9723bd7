-- Lets specs `require` busted and luassert by their usual names.

local function nothing() end

local OURS = {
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

preload["luassert.namespaces"] = function()
    return require("assertions.vocabulary").namespaces
end

-- Calling it turns a file into a program of its own, and does nothing under a runner.
preload["busted.runner"] = function()
    return nothing
end

function preload.busted()
    return setmetatable({}, {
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
