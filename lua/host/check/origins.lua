-- The library often fails long after the mod's mistake, with no line of the mod on the stack.
-- So this remembers which line made each node of a brain.

local sites = vivarium_module("check/sites")

local getinfo, getlocal = debug.getinfo, debug.getlocal

local MOST_LEVELS = 12

local origins = {}
local made_at = setmetatable({}, { __mode = "k" })

function origins.install()
    require("behaviourtree")
    local construct = BehaviourNode._ctor
    function BehaviourNode._ctor(node, ...)
        made_at[node] = sites.caller(5)
        return construct(node, ...)
    end
end

---For an error handler: where the innermost object at work was made.
---@return Site?
function origins.on_stack()
    for level = 2, MOST_LEVELS do
        if not getinfo(level, "l") then
            return nil
        end
        local name, value = getlocal(level, 1)
        if name == "self" and made_at[value] then
            return made_at[value]
        end
    end
end

return origins
