---Places players as they join. The world has one spawn point, the origin.
---@class PlayerSpawner
local PlayerSpawner = Class(function(self, inst)
    self.inst = inst
    local function despawn(_, player)
        if type(player) == "table" and player:IsValid() then
            if player.OnDespawn then
                player:OnDespawn()
            end
            player:Remove()
        end
    end
    inst:ListenForEvent("ms_playerdespawn", despawn)
    inst:ListenForEvent("ms_playerdespawnanddelete", despawn)
end)

---@return number x, number y, number z
function PlayerSpawner.GetAnySpawnPoint()
    return 0, 0, 0
end

function PlayerSpawner:SpawnAtLocation(_, player, x, y, z)
    player.Physics:Teleport(x, y, z)
end

function PlayerSpawner:SpawnAtNextLocation(world, player)
    self:SpawnAtLocation(world, player, self.GetAnySpawnPoint())
end

return PlayerSpawner
