-- The Lua side of the live console: runs what the user types, and writes out the results.

local controls = vivarium_module("controls")
local keys_of = vivarium_module("reload/keys")
local parcel = vivarium_module("reload/parcel")

local MOST_FIELDS = 30
local DEEPEST = 2

local console = {}

---The globals that the user has set.
local variables = {}

local function show(value, depth)
    if type(value) == "string" then
        return depth == 0 and value or ("%q"):format(value)
    end
    local metatable = type(value) == "table" and getmetatable(value)
    if type(value) ~= "table" or type(metatable) == "table" and rawget(metatable, "__tostring") then
        return tostring(value)
    elseif depth == DEEPEST then
        return next(value) == nil and "{}" or "{...}"
    end
    local items, fields = {}, {}
    for index, item in ipairs(value) do
        items[index] = show(item, depth + 1)
    end
    -- A class with property setters keeps those fields under "_".
    local slots = metatable and type(rawget(value, "_")) == "table" and value._ or nil
    for _, keys in ipairs({ value, slots }) do
        for key in pairs(keys) do
            if not items[key] and value[key] ~= slots then
                local label = type(key) == "string" and key or "[" .. show(key, DEEPEST) .. "]"
                fields[#fields + 1] = label .. " = " .. show(value[key], depth + 1)
            end
        end
    end
    table.sort(fields)
    local parts = JoinArrays(items, fields)
    local rest = #parts > MOST_FIELDS and (", and %d more"):format(#parts - MOST_FIELDS) or ""
    return #parts == 0 and "{}" or "{ " .. table.concat(parts, ", ", 1, math.min(#parts, MOST_FIELDS)) .. rest .. " }"
end

local function show_all(...)
    local texts = {}
    for index = 1, select("#", ...) do
        texts[index] = show((select(index, ...)), 0)
    end
    return texts
end

---The game's own asks a server to roll back, and there is no server.
local function reset()
    TheSim:Reset()
end

---@param chunk function
---@param globals string[] Those that it sets.
---@return string[] results
function console.run(chunk, globals)
    rawset(_G, "c_reset", reset)
    for _, name in ipairs(globals) do
        variables[name] = true
    end
    return show_all(chunk())
end

---@param code string
---@return string? message
function console.syntax_problem(code)
    return (select(2, loadstring(code)))
end

function console.spawn(prefab, x, z)
    return controls.spawn(prefab, x, z).GUID
end

function console.is_player(guid)
    return Ents[guid] ~= nil and Ents[guid]:HasTag("player")
end

function console.select(guid)
    SetDebugEntity(guid and Ents[guid])
end

function console.selected()
    local inst = GetDebugEntity()
    return inst and inst:IsValid() and inst.GUID or nil
end

---@return { name: string, source: string? }[] variables For the next world; with no source if it cannot go there.
function console.pack_variables()
    local packed = {}
    for _, name in ipairs(keys_of(variables)) do
        local value = rawget(_G, name)
        packed[#packed + 1] = value ~= nil and { name = name, source = parcel.pack(value) } or nil
    end
    return packed
end

---A global that the new mods have set is theirs.
function console.unpack_variable(name, source)
    if rawget(_G, name) == nil then
        variables[name] = true
        rawset(_G, name, parcel.unpack(source, vivarium_module("reload/arrival").successor_of))
    end
end

return console
