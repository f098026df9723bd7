-- The rules of survival mode, the only one here. World settings override some of them.
GAME_MODES = {
    survival = {
        level_type = LEVELTYPE.SURVIVAL,
        ghost_enabled = true,
        ghost_sanity_drain = true,
        portal_rez = false,
        resource_renewal = false,
        spawn_mode = "fixed",
    },
}

---@param name string
function GetGameModeProperty(name)
    local setting = TheWorld and TheWorld.components.worldsettings:GetSetting(name)
    if setting == nil then
        return GAME_MODES.survival[name]
    end
    return setting
end

for name, property in pairs({
    GetGhostEnabled = "ghost_enabled",
    GetGhostSanityDrain = "ghost_sanity_drain",
    GetPortalRez = "portal_rez",
    GetHasResourceRenewal = "resource_renewal",
    GetSpawnMode = "spawn_mode",
}) do
    _G[name] = function()
        return GetGameModeProperty(property)
    end
end

---@return integer
function GetMaxItemSlots()
    return MAXITEMSLOTS
end
