-- The console's commands. The mouse that they would use is taken to be where the console's player stands.
require("consolecommands/finding")
require("consolecommands/player")

---@return EntityScript? player The selected player, or else the first.
function ConsoleCommandPlayer()
    local selected = c_sel()
    return selected and selected:HasTag("player") and selected or ThePlayer or AllPlayers[1]
end

---@return Vector3
function ConsoleWorldPosition()
    local player = ConsoleCommandPlayer()
    return player and player:GetPosition() or Vector3(0, 0, 0)
end

function ConsoleWorldEntityUnderMouse() end

---@return EntityScript? selected
function c_sel()
    return GetDebugEntity()
end

---@param inst? EntityScript
---@return EntityScript? inst
function c_select(inst)
    SetDebugEntity(inst)
    return inst
end

---@param prefab string
---@return EntityScript? inst
function DebugSpawn(prefab)
    local gaps = require("util/gaps")
    if not PrefabExists(prefab) and gaps.game_has("prefabs", prefab) then
        error(gaps.describe(("the prefab '%s'"):format(prefab)), 0)
    end
    local inst = SpawnPrefab(prefab)
    if inst and inst.Transform then
        inst.Transform:SetPosition(ConsoleWorldPosition():Get())
    end
    return inst
end

---@param prefab string
---@param count? integer
---@param dontselect? boolean
---@return EntityScript? last
function c_spawn(prefab, count, dontselect)
    local inst
    for _ = 1, count or 1 do
        inst = DebugSpawn(prefab:lower())
    end
    return dontselect and inst or c_select(inst)
end

---@param inst? EntityScript The selected entity by default.
function c_remove(inst)
    inst = inst or c_sel()
    if inst and inst.components.health then
        inst.components.health:Kill()
    elseif inst then
        inst:Remove()
    end
end

---@param inst? EntityScript The console's player by default.
function c_teleport(x, y, z, inst)
    inst = UserToPlayer(inst) or inst or ConsoleCommandPlayer()
    if not x then
        x, y, z = ConsoleWorldPosition():Get()
    end
    if inst and inst.Physics then
        inst.Physics:Teleport(x, y, z)
    elseif inst then
        inst.Transform:SetPosition(x, y, z)
    end
end

---@param destination EntityScript|string|integer An entity, or a player's name or number.
---@param inst? EntityScript
---@return EntityScript? destination
function c_goto(destination, inst)
    destination = type(destination) == "table" and destination or UserToPlayer(destination)
    if destination then
        local x, y, z = destination.Transform:GetWorldPosition()
        c_teleport(x, y, z, inst)
    end
    return destination
end

---@param inst? EntityScript The selected entity by default.
function c_move(inst)
    c_teleport(nil, nil, nil, inst or c_sel())
end

---@return Vector3?
function c_pos(inst)
    return inst and inst:GetPosition()
end

---@param days? number
function c_skip(days)
    LongUpdate(TUNING.TOTAL_DAY_TIME * (days or 1))
end

---@param message string
function c_announce(message)
    TheNet:Announce(message)
end

---Goes through saving, so that every `OnSave` runs and is checked. Only `--save` writes a file.
function c_save()
    require("savegame").write()
end

function c_dumpworldstate()
    print(TheWorld.components.worldstate:Dump())
end

function c_dump()
    print(c_sel() and c_sel():GetDebugString())
end
