-- Finds lines of mods on the stack.

local getinfo, sub = debug.getinfo, string.sub

local MODS = "../mods/"

local sites = {}

---@class Site
---@field source string
---@field line integer

---@param source string a chunk's name
---@return boolean
function sites.in_mod(source)
    return sub(source, 1, #MODS) == MODS
end

---The innermost line of a mod among the calls that led to our caller.
---@param depth integer how many of them to look at
---@return Site?
function sites.caller(depth)
    for level = 3, 2 + depth do
        local info = getinfo(level, "Sl")
        if not info then
            return nil
        elseif sites.in_mod(info.source) then
            return { source = info.source, line = info.currentline }
        end
    end
end

---@param fn any
---@return Site? site where a function of a mod begins
function sites.of(fn)
    local info = type(fn) == "function" and getinfo(fn, "S")
    if info and sites.in_mod(info.source) then
        return { source = info.source, line = math.max(1, info.linedefined) }
    end
end

return sites
