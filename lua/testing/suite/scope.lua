-- The environment of spec code. A bare assignment lasts as long as the block or test that makes it, and reading
-- falls back on the enclosing blocks, then on `describe` and its fellows, then on the real globals.

local scope = {}

local access = {}
scope.environment = setmetatable({}, access)

---@param outer table
---@return table variables
function scope.new(outer)
    return setmetatable({}, { __index = outer })
end

---@param variables table
function scope.enter(variables)
    access.__index, access.__newindex = variables, variables
end

---Gives a function from any file the specs' environment, so that tests made by a helper module see `assert.same`.
---@generic T
---@param body T
---@return T
function scope.adopt(body)
    if type(body) == "function" and getfenv(body) ~= scope.environment then
        pcall(setfenv, body, scope.environment) -- refused for a host function
    end
    return body
end

return scope
