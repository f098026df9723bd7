-- `busted.fixtures`: files named from the spec's own folder.

local dialect = require("suite.dialect")

local fixtures = {}

---@param name? string
---@return string path from the project's root
function fixtures.path(name)
    if name ~= nil and type(name) ~= "string" then
        error("a fixture's name must be a string, got a " .. type(name), 2)
    end
    return (string.match(dialect.source, "^@(.*/)") or "./") .. (name or "")
end

---@param name string
---@param binary? boolean
---@return string contents
function fixtures.read(name, binary)
    local file = assert(io.open(fixtures.path(name), binary and "rb" or "r"))
    local contents = file:read("*a")
    file:close()
    return contents
end

---@param name string with or without ".lua"
function fixtures.load(name)
    return dofile((string.gsub(fixtures.path(name), "%.lua$", "")) .. ".lua")
end

return fixtures
