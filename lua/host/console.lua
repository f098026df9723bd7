-- The Lua side of the live console: runs what the user types, and supplies the usual commands.

local controls = vivarium_module("controls")

local console = {}
local commands = {}

local function current_player()
    local selected = GetDebugEntity()
    return selected and selected:IsValid() and selected:HasTag("player") and selected or AllPlayers[1]
end

---There is no mouse to spawn under, so things appear at the player, or else at the origin.
function commands.c_spawn(prefab, count, dontselect)
    local player, inst = current_player(), nil
    local place = player and player:GetPosition() or Vector3(0, 0, 0)
    for _ = 1, count or 1 do
        inst = controls.spawn(tostring(prefab):lower(), place.x, place.z)
    end
    if not dontselect then
        SetDebugEntity(inst)
    end
    return inst
end

function commands.c_sel()
    return GetDebugEntity()
end

---Takes an entity or a GUID. With neither it keeps the selection, as there is no mouse.
function commands.c_select(inst)
    if type(inst) == "number" then
        inst = Ents[inst] or error(("there is no entity %d"):format(inst), 2)
    end
    SetDebugEntity(inst or GetDebugEntity())
    return GetDebugEntity()
end

function commands.c_give(prefab, count, dontselect)
    local player = current_player() or error("there is no player to give it to; start with --player wilson", 2)
    local item = controls.give(player, tostring(prefab):lower(), count)
    if not dontselect then
        SetDebugEntity(item)
    end
    return item
end

function commands.c_reset()
    TheSim:Reset()
end

local installed = false

local function install()
    installed = true
    for name, command in pairs(commands) do
        rawset(_G, name, command)
    end
end

local function shown(...)
    local texts = {}
    for index = 1, select("#", ...) do
        texts[index] = tostring((select(index, ...)))
    end
    return texts
end

---@param chunk function
---@return string[] results
function console.run(chunk)
    if not installed then
        install()
    end
    return shown(chunk())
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

return console
