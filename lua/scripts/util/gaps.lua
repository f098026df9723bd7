-- How the built-in library owns up to something that the game has and it does not.
local gaps = {}

local reported = {}

---@param what string Such as "the component 'boat'".
---@return string
function gaps.describe(what)
    return ("the built-in library lacks %s; if it is part of the game, run with --game"):format(what)
end

---Tells the host, once for each message, of something that a script can carry on without.
---@param kind string
---@param message string
function gaps.notice(kind, message)
    if not reported[message] then
        reported[message] = true
        vivarium_notice(kind, message)
    end
end

---@param what string
function gaps.report(what)
    gaps.notice("library-gap", gaps.describe(what))
end

return gaps
