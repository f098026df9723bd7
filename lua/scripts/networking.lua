-- Players arriving and leaving, and remote calls. The engine calls these.
require("networkclientrpc")

---The saved player of each user who has been in this world, by user id.
local sessions = require("savegame").sessions

function ClientAuthenticationComplete(userid)
    TheWorld:PushEvent("ms_clientauthenticationcomplete", { userid = userid })
end

function ClientDisconnected(userid)
    TheWorld:PushEvent("ms_clientdisconnected", { userid = userid })
end

---@param guid integer
function SpawnNewPlayerOnServerFromSim(guid)
    local player = Ents[guid]
    if player.OnNewSpawn then
        player:OnNewSpawn()
        player.OnNewSpawn = nil
    end
    TheWorld.components.playerspawner:SpawnAtNextLocation(TheWorld, player)
    TheWorld:PushEvent("ms_newplayerspawned", player)
end

---@param player EntityScript
function SerializeUserSession(player)
    if player.userid and player.userid ~= "" then
        sessions[player.userid] = player:GetSaveRecord()
    end
end

---@param record table A player's save record.
---@param guid integer
function ResumeExistingUserSession(record, guid)
    local player = Ents[guid]
    player.OnNewSpawn = nil
    player:SetPersistData(record.data or {})
    TheWorld.components.playerspawner:SpawnAtLocation(TheWorld, player, record.x, record.y or 0, record.z, true)
end

---@param wanted integer|string|EntityScript A place in `AllPlayers`, a name or a user id.
---@return EntityScript?
function UserToPlayer(wanted)
    for place, player in ipairs(AllPlayers) do
        if wanted == player or wanted == player.userid or wanted == player.name or tonumber(wanted) == place then
            return player
        end
    end
end

LookupPlayerInstByUserID = UserToPlayer

---@return string?
function UserToName(wanted)
    local player = UserToPlayer(wanted)
    return player and player.name
end

---@return string?
function UserToClientID(wanted)
    local player = UserToPlayer(wanted)
    return player and player.userid
end

---@return table[] clients The client table, without the server's own row.
function GetPlayerClientTable()
    local clients = TheNet:GetClientTable()
    table.remove(clients, 1)
    return clients
end

---A networked signal with no value: pushing it raises an event on the entity, on the next tick.
---@overload fun(guid: integer, event: string): table
net_event = Class(function(self, guid, event)
    self.signal = net_bool(guid, event, event)
end)

function net_event:push()
    self.signal:set_local(true)
    self.signal:set(true)
end

-- How handlers of remote calls check their arguments: `checknumber(x)`, and `optnumber(x)`, which allows nil.
for name, accepts in pairs({
    bool = function(value)
        return value == nil or type(value) == "boolean"
    end,
    number = function(value)
        return type(value) == "number"
    end,
    uint = function(value)
        return type(value) == "number" and value >= 0 and value % 1 == 0
    end,
    string = function(value)
        return type(value) == "string"
    end,
    entity = function(value)
        return type(value) == "table"
    end,
}) do
    _G["check" .. name] = accepts
    _G["opt" .. name] = function(value)
        return value == nil or accepts(value)
    end
end

---@return table shards The other shards of the cluster, of which there are none.
function Shard_GetConnectedShards()
    return {}
end
