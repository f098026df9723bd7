-- What a mod gets for an entry that one of the game's tables has and ours lacks. The library's own code gets nil.
local gaps = require("util/gaps")

local function guard(entries, kind, on_miss)
    local absent = {}
    setmetatable(entries, {
        __index = function(_, name)
            if absent[name or false] or not gaps.is_outsider(2) then
                return nil
            elseif not gaps.game_has(kind, name) then
                absent[type(name) == "string" and name] = type(name) == "string"
                return nil
            end
            local value = on_miss(name)
            return value
        end,
    })
end

-- A nil figure would fail later and elsewhere, and look like the mod's fault.
guard(TUNING, "tuning", function(name)
    error(gaps.describe("TUNING." .. name), 3)
end)

-- Mods wrap and handle many actions that a scene never performs, so only performing one fails.
guard(ACTIONS, "actions", function(id)
    local action = Action()
    action.id, action.str = id, id
    function action.fn()
        error(gaps.describe("the action " .. id), 2)
    end
    ACTIONS[id] = action
    return action
end)
