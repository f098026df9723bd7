-- How the built-in library owns up to something that the game has and it does not.
local gaps = {}

---The words by which the host knows a gap: `GAP_MARK` in bindings/declaration/faults.ts.
local MARK = "a gap in Vivarium, not a fault of the mod"

local reported = {}

---Whether the game has something of this name. The lists are read on the first miss, which most runs never have.
---@param kind "actions"|"effects"|"globals"|"modules"|"prefabs"|"recipes"|"strings"|"tuning"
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

local function is_absent_global(name)
    return rawget(_G, name) == nil and not getmetatable(_G).__declared[name] and gaps.game_has("globals", name)
end

local function is_absent_component(name)
    return not require("util/modules").exists("components/" .. name) and gaps.game_has("modules", "components/" .. name)
end

---The loaded classes that lack a method which they have in the game, such as "health:Foo or Map:Foo".
local function absent_methods(name)
    local found = {}
    for owner, methods in orderedPairs(require("gamenames/methods")) do
        local class = package.loaded["components/" .. owner] or owner:find("^%u") and rawget(_G, owner)
        if type(class) == "table" and class[name] == nil and methods:find("%f[%w_]" .. name .. "%f[^%w_]") then
            found[#found + 1] = owner .. ":" .. name
        end
    end
    return found[1] and table.concat(found, " or ")
end

---Adds to an error about a nil value, if the value is nil only here. Mods that use `rawget` meet gaps in this way.
---@param message string
---@return string
function gaps.explain(message)
    local kind, name = message:match("(%a+) '([%w_]+)' %(a nil value%)$")
    if (kind == "global" or kind == "field" and name:find("^%u")) and is_absent_global(name) then
        return message .. ": " .. gaps.describe(("the global '%s'"):format(name))
    elseif kind == "field" and is_absent_component(name) then
        return message .. ": " .. gaps.describe(("the component '%s'"):format(name))
    end
    local method = (kind == "method" or kind == "field") and message:find("attempt to call") and absent_methods(name)
    return method and message .. ": " .. gaps.describe(method) or message
end

return gaps
