-- Remote calls between a server, its clients and its shard, all of which are this one Lua state.
-- The scripts queue what they are handed, and later ask the engine to run it.

local rpc = {}

local SENDABLE = { ["nil"] = true, boolean = true, number = true, string = true }

local function pack(...)
    local data = { n = select("#", ...), ... }
    for index = 1, data.n do
        local kind = type(data[index])
        if not SENDABLE[kind] and not (kind == "table" and rawget(data[index], "GUID")) then
            error(("Invalid RPC data type: argument %d is a %s; send plain values or entities"):format(index, kind), 0)
        end
    end
    return data
end

--- A call to the server is dropped if there is no player to send it, or no server in this state to take it.
local function sender()
    return TheNet:GetIsServer() and (rawget(_G, "ThePlayer") or AllPlayers[1])
end

--- Recipients are given as nil for all, as one id, or as a list of ids.
local function is_among(id, recipients)
    if type(recipients) ~= "table" then
        return recipients == nil or tostring(recipients) == id
    end
    for _, recipient in pairs(recipients) do
        if is_among(id, recipient) then
            return true
        end
    end
    return recipients.userid == id
end

function rpc.to_server(code, ...)
    local data = pack(...)
    if sender() then
        HandleRPC(sender(), TheSim:GetTick(), code, data)
    end
end

function rpc.mod_to_server(namespace, code, ...)
    local data = pack(...)
    if sender() then
        HandleModRPC(sender(), TheSim:GetTick(), namespace, code, data)
    end
end

function rpc.mod_to_clients(namespace, code, users, ...)
    for _, player in ipairs(AllPlayers) do
        if is_among(player.userid, users) then
            local data = pack(...)
            data.recipient = player
            HandleClientModRPC(TheSim:GetTick(), namespace, code, data)
        end
    end
end

function rpc.to_shards(code, shards, ...)
    local shard = TheShard:GetShardId()
    if is_among(shard, shards) then
        HandleShardRPC(tonumber(shard), TheSim:GetTick(), code, pack(...))
    end
end

function rpc.mod_to_shards(namespace, code, shards, ...)
    local shard = TheShard:GetShardId()
    if is_among(shard, shards) then
        HandleShardModRPC(tonumber(shard), TheSim:GetTick(), namespace, code, pack(...))
    end
end

function rpc.call(handler, from, data)
    handler(from, unpack(data, 1, data.n))
end

---@return string? failure
function rpc.call_as_client(handler, data)
    local previous = rawget(_G, "ThePlayer")
    rawset(_G, "ThePlayer", data.recipient)
    local ok, failure = pcall(handler, unpack(data, 1, data.n))
    rawset(_G, "ThePlayer", previous)
    return not ok and tostring(failure) or nil
end

return rpc
