-- A failed assertion raises a plain string, so that it survives any `pcall` or host call on its way out. Remembering
-- the newest lets the runner tell it from an error.

local failures = {}

local newest

---@param message any
---@param level integer as for `error`, counted from the caller
function failures.raise(message, level)
    newest = message
    error(message, level > 0 and level + 1 or 0)
end

---@param raised any
---@return string? message without its position, if a failed assertion raised it
function failures.recognise(raised)
    if type(raised) == "string" and type(newest) == "string" and newest ~= "" then
        return string.sub(raised, -#newest) == newest and newest or nil
    end
end

return failures
