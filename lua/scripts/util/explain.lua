-- Adds to the message of an error that happens only because the built-in library lacks something.
local gaps = require("util/gaps")

local MOST_LEVELS = 20
---How many lines after a miss an error may still follow from it.
local REACH = 10

local function lists(names, name)
    return names ~= nil and names:find("%f[%w_]" .. name .. "%f[^%w_]") ~= nil
end

local function absent_global(name)
    local is_absent = rawget(_G, name) == nil and not getmetatable(_G).__declared[name]
    return is_absent and gaps.game_has("globals", name) and ("the global '%s'"):format(name)
end

local function absent_component(name)
    return require("util/modules").is_gap("components/" .. name) and ("the component '%s'"):format(name)
end

---The loaded classes that lack a method which they have in the game, such as "health:Foo or Map:Foo".
local function absent_methods(name)
    local found = {}
    for owner, methods in orderedPairs(require("gamenames/methods")) do
        local class = package.loaded["components/" .. owner] or owner:find("^%u") and rawget(_G, owner)
        if type(class) == "table" and class[name] == nil and lists(methods, name) then
            found[#found + 1] = owner .. ":" .. name
        end
    end
    return found[1] and table.concat(found, " or ")
end

---The innermost function of a mod or a user on the failing stack, with its locals and upvalues.
local function outsider_frame()
    for level = 2, MOST_LEVELS do
        local frame = debug.getinfo(level, "Slfn")
        if frame and frame.currentline > 0 and gaps.is_outsider(level) and not frame.source:find("^@vivarium/") then
            frame.values = {}
            for index = 1, math.huge do
                local name, value = debug.getlocal(level, index)
                local outer_name, outer_value = debug.getupvalue(frame.func, index)
                if not (name or outer_name) then
                    return frame
                end
                frame.values[#frame.values + 1] = value
                frame.values[#frame.values + 1] = outer_value
            end
        end
    end
end

local function entity_in(value)
    local inst = type(value) == "table" and (rawget(value, "GUID") and value or rawget(value, "inst"))
    return type(inst) == "table" and type(rawget(inst, "components")) == "table" and inst or nil
end

---What the game's version of this entity has under that name, on itself or on one of its components.
local function member_lacked_by(inst, name)
    local members = require("gamenames/members")
    local kind = inst == TheWorld and "world" or inst.player_classified and "player" or inst.prefab
    if inst[name] == nil and inst.components[name] == nil and lists(members.prefabs[kind or false], name) then
        return ("the %s's '%s'"):format(kind, name)
    end
    for component, part in orderedPairs(inst.components) do
        if lists(members.components[component], name) and part[name] == nil then
            return ("the field %s.%s"):format(component, name)
        end
    end
end

local function absent_member(frame, name)
    for _, value in ipairs(JoinArrays(frame.values, { TheWorld }, AllPlayers)) do
        local inst = entity_in(value)
        local what = inst and member_lacked_by(inst, name)
        if what then
            return what
        end
    end
end

local function recent_miss(frame, message)
    local miss = gaps.last_miss
    if not (miss and miss.source == frame.source and miss.tick == GetTick() and message:find("nil")) then
        return nil
    end
    local lines = frame.currentline - miss.line
    if miss.is_text then
        return lines == 0 and not message:find("attempt to index") and miss.what
    end
    return lines >= 0 and lines <= REACH and miss.what
end

---Mods dig for the game's private functions with helpers that are named for upvalues.
local function private_names(frame)
    local digs = (frame.source:match("[^/]*$") .. (frame.name or "")):lower():find("upvalue")
    return digs and "the private upvalues that this may be searching for"
end

---The modules of world generation are inert here, and hold none of the game's layouts, rooms or tasks.
local function world_generation(frame, member)
    return member and member:find("^%l") and frame.source:find("modworldgenmain%.lua$") and "world generation"
end

local function absent_text(name)
    return name:find("^[%u%d_]+$") and gaps.game_has("prefabs", name:lower()) and ("the text for %s"):format(name)
end

local function named_gap(message)
    local kind, name = message:match("(%a+) '([%w_]+)' %(a nil value%)$")
    local is_member = kind == "field" or kind == "method"
    return (kind == "global" or kind == "field" and name:find("^%u")) and absent_global(name)
        or kind == "field" and (absent_component(name) or message:find("concatenate") and absent_text(name))
        or is_member and message:find("attempt to call") and absent_methods(name),
        is_member and name
end

---@param message string
---@return string
return function(message)
    if message:find("run with --game", 1, true) then
        return message
    end
    local what, member = named_gap(message)
    local frame = not what and outsider_frame()
    if frame then
        what = member and absent_member(frame, member)
            or recent_miss(frame, message)
            or private_names(frame)
            or world_generation(frame, member)
    end
    return what and message .. ": " .. gaps.describe(what) or message
end
