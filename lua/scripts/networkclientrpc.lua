-- Mods' remote calls: to the server, to clients and to shards. A call waits in a queue until the next tick.
local queue = {}

local function by_namespace()
    return setmetatable({}, {
        __index = function(namespaces, namespace)
            namespaces[namespace] = {}
            return namespaces[namespace]
        end,
    })
end

---@param send string The engine's method that sends a call.
---@param run fun(handler: function, sender: any, data: table)
local function channel(send, run)
    local ids, handlers = by_namespace(), by_namespace()
    local functions = { ids = ids, handlers = handlers }

    function functions.add(namespace, name, fn)
        table.insert(handlers[namespace], fn)
        ids[namespace][name] = { namespace = namespace, id = #handlers[namespace] }
    end

    function functions.id(namespace, name)
        return ids[namespace][name]
    end

    function functions.handler(namespace, name)
        return handlers[namespace][ids[namespace][name].id]
    end

    function functions.send(id, ...)
        if type(id) ~= "table" or not handlers[id.namespace or false][id.id] then
            error(send .. " needs the id of a call that has a handler", 2)
        end
        TheNet[send](TheNet, id.namespace, id.id, ...)
    end

    function functions.receive(sender, _, namespace, code, data)
        local handler = handlers[namespace][code]
        if handler then
            queue[#queue + 1] = function()
                run(handler, sender, data)
            end
        end
    end
    return functions
end

local server = channel("SendModRPCToServer", function(handler, player, data)
    if player:IsValid() then
        TheNet:CallRPC(handler, player, data)
    end
end)
MOD_RPC, MOD_RPC_HANDLERS, HandleModRPC = server.ids, server.handlers, server.receive
AddModRPCHandler, SendModRPCToServer, GetModRPC, GetModRPCHandler = server.add, server.send, server.id, server.handler

local client = channel("SendModRPCToClient", function(handler, _, data)
    TheNet:CallClientRPC(handler, data)
end)
CLIENT_MOD_RPC, CLIENT_MOD_RPC_HANDLERS = client.ids, client.handlers
AddClientModRPCHandler, SendModRPCToClient = client.add, client.send
GetClientModRPC, GetClientModRPCHandler = client.id, client.handler

function HandleClientModRPC(...)
    client.receive(nil, ...)
end

local shard = channel("SendModRPCToShard", function(handler, shard_id, data)
    TheNet:CallShardRPC(handler, shard_id, data)
end)
SHARD_MOD_RPC, SHARD_MOD_RPC_HANDLERS, HandleShardModRPC = shard.ids, shard.handlers, shard.receive
AddShardModRPCHandler, SendModRPCToShard = shard.add, shard.send
GetShardModRPC, GetShardModRPCHandler = shard.id, shard.handler

function HandleRPCQueue()
    for _ = 1, #queue do
        table.remove(queue, 1)()
    end
end
