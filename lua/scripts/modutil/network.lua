-- A mod's remote calls and chat commands.
local SAME_AS_GLOBAL = "MOD_RPC AddModRPCHandler GetModRPC GetModRPCHandler SendModRPCToServer "
    .. "CLIENT_MOD_RPC AddClientModRPCHandler GetClientModRPC GetClientModRPCHandler SendModRPCToClient "
    .. "SHARD_MOD_RPC AddShardModRPCHandler GetShardModRPC GetShardModRPCHandler SendModRPCToShard"

return function(env)
    for name in SAME_AS_GLOBAL:gmatch("%S+") do
        env[name] = _G[name]
    end

    function env.AddUserCommand(name, command)
        AddModUserCommand(env.modname, name, command)
    end
end
