-- How the built-in library owns up to something that the game has and it does not.
local gaps = {}

---The words by which the host knows a gap: `GAP_MARK` in bindings/declaration/faults.ts.
local MARK = "a gap in Vivarium, not a fault of the mod"

local reported = {}

---Whether the game has something of this name. The lists are read on the first miss, which most runs never have.
---@param kind string A file of gamenames/ that is one list.
---@param name any
---@return boolean
function gaps.game_has(kind, name)
    if type(name) ~= "string" or name:find("%s") then
        return false
    end
    local names = require("gamenames/" .. kind)
    return names:find(" " .. name .. " ", 1, true) ~= nil or names:find(" " .. name .. "\n", 1, true) ~= nil
end

---@param what string Such as "the component 'boat'".
---@return string
function gaps.describe(what)
    return ("the built-in library lacks %s, which the game has; run with --game (this is %s)"):format(what, MARK)
end

---Whether the function at a level of the caller's stack is a mod's or a user's, and not the library's.
---@param level integer
---@return boolean
function gaps.is_outsider(level)
    local frame = debug.getinfo(level + 1, "S")
    return frame ~= nil and frame.what ~= "C" and not frame.source:find("^@?scripts/")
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

---The last entry that a mod looked for and only the game has, with the place where it looked.
---@type { what: string, source: string, is_text: boolean?, line: integer, tick: integer }?
gaps.last_miss = nil

---Remembers that the code which called a metamethod has just read nil for want of something.
---@param what string
---@param is_text boolean? Text is used on the line that reads it, and is never indexed.
function gaps.note_miss(what, is_text)
    local frame = debug.getinfo(3, "Sl")
    gaps.last_miss =
        { what = what, is_text = is_text, source = frame.source, line = frame.currentline, tick = GetTick() }
end

---Lets mods find nil in a table where the game has an entry, since many only ask. But the miss is remembered, so that
---an error just after it is not taken for the mod's fault.
---@param entries table
---@param kind "entries"|"states"
---@param prefix string What the list has before each of this table's keys.
function gaps.watch(entries, kind, prefix)
    local is_listed = {}
    setmetatable(entries, {
        __index = function(_, key)
            if type(key) ~= "string" or is_listed[key] == false or not gaps.is_outsider(2) then
                return nil
            end
            is_listed[key] = is_listed[key] or gaps.game_has(kind, prefix .. key)
            if is_listed[key] then
                local what = kind == "states" and ("the state '%s'"):format(prefix .. key) or prefix .. key
                gaps.note_miss(what)
                if kind == "entries" then
                    gaps.report(what)
                end
            end
            return nil
        end,
    })
end

return gaps
