-- The engine's part, and the absent client's, in a player's joining and leaving.

local players = {}

local function read_save(userid)
    local file = TheNet:GetUserSessionFile(TheNet:GetSessionIdentifier(), userid)
    local save
    if file then
        TheNet:DeserializeUserSession(file, function(_, text)
            save = ParseUserSessionData(text)
        end)
    end
    return save
end

--- Skill trees, and the abilities that wait for them, start once the client says that it has loaded.
local function answer_handshake(player)
    if player.OnPostActivateHandshake_Server then
        player:OnPostActivateHandshake_Server(POSTACTIVATEHANDSHAKE.CTS_LOADED)
        player:OnPostActivateHandshake_Server(POSTACTIVATEHANDSHAKE.READY)
    end
end

--- Skips the fade-in, during which a player is hidden and takes no orders.
local function arrive(player)
    if player.DisableLoadingProtection then
        player:DisableLoadingProtection()
    end
    answer_handshake(player)
end

--- The first player on a client is its own. The built-in library has no HUD to give it.
local function join_as_client(player, x, z)
    player.Transform:SetPosition(x, 0, z)
    if vivarium_library == "game" and not ThePlayer then
        vivarium_module("game/client").take_control(player)
    else
        player:PushEvent("setowner")
    end
end

---@param prefab string
---@return integer? guid
function players.spawn(prefab)
    local player = PrefabExists(prefab) and SpawnPrefab(prefab)
    if player and player:HasTag("player") then
        return player.GUID
    elseif player then
        player:Remove()
    end
end

function players.join(guid, x, z)
    local player = Ents[guid]
    if not TheWorld.ismastersim then
        return join_as_client(player, x, z)
    end
    player:PushEvent("setowner")
    ClientAuthenticationComplete(player.userid)
    SpawnNewPlayerOnServerFromSim(guid, player.prefab .. "_none", "", "", "", "", {}, { 0 })
    player.Physics:Teleport(x, 0, z)
    arrive(player)
end

--- The users who were playing when the world was saved.
---@return { userid: string, prefab: string }[]
function players.saved()
    local users = {}
    ShardIndex():GetSaveDataFile(TheNet:GetWorldSessionFile(TheNet:GetSessionIdentifier()), function(world)
        for _, userid in ipairs(world.snapshot and world.snapshot.players or {}) do
            local save = read_save(userid)
            users[#users + 1] = save and { userid = userid, prefab = save.prefab }
        end
    end)
    return users
end

function players.resume(guid)
    local player = Ents[guid]
    player:PushEvent("setowner")
    ClientAuthenticationComplete(player.userid)
    ResumeExistingUserSession(read_save(player.userid), guid)
    arrive(player)
end

function players.replace(guid, previous, skin)
    local player, old = Ents[guid], Ents[previous]
    player.isseamlessswaptarget, old.isseamlessswapsource = true, true
    player:PushEvent("setowner")
    SpawnSeamlessPlayerReplacementFromSim(guid, previous, skin or player.prefab .. "_none", "", "", "", "")
    player.isseamlessswaptarget = nil
    old:DoTaskInTime(0, old.Remove)
    answer_handshake(player)
end

--- As when a server shuts down: at once, without the fade-out.
function players.leave(guid)
    local player = Ents[guid]
    if not player then
        return
    end
    if TheWorld.ismastersim then
        TheWorld:PushEvent("ms_playerdisconnected", { player = player, wasExpected = true })
        player:OnDespawn()
        SerializeUserSession(player)
    end
    player:Remove()
    ClientDisconnected(player.userid)
end

return players
