-- The absent server's part in a client's joining: it sends the player, and the two entities that hold its figures.

local client = {}

--- The replicas that a player gets from components which only the server adds.
local SERVER_TAGS = { "_inventory" }

local function send_classified(player, prefab)
    local classified = SpawnPrefab(prefab)
    classified.entity:SetParent(player.entity)
    ReplicateEntity(classified.GUID)
    return classified
end

--- Makes a player `ThePlayer`, with its replicas, controller and HUD. Its figures keep their initial values.
---@param player table
function client.take_control(player)
    rawset(_G, "ThePlayer", player)
    for _, tag in ipairs(SERVER_TAGS) do
        player:AddTag(tag)
    end
    ReplicateEntity(player.GUID)
    send_classified(player, "player_classified").isfadein:set(true)
    send_classified(player, "inventory_classified").visible:set(true)
    player:PushEvent("setowner")
end

return client
