-- Brings a world into being, once the library has loaded.
local savegame = require("savegame")

local function topology_of(settings)
    local room = { x = 0, y = 0, cent = { 0, 0 }, tags = {}, type = 0 }
    return {
        ids = { "Vivarium:0:Clearing" },
        nodes = { room },
        edges = {},
        level_type = "SURVIVAL",
        overrides = settings,
    }
end

local function apply_settings(stage, settings)
    if next(settings) then
        require("worldsettings_overrides").apply(stage, settings)
    end
end

---Shows the clock, the season and the weather in `TheWorld.state` without waiting for a tick.
local function settle_sky()
    local sky = TheWorld.net.components
    sky.seasons:Announce()
    sky.clock:OnUpdate(0)
    sky.worldtemperature:LongUpdate(0)
    sky.weather:LongUpdate(0)
    TheWorld.components.ambientlighting:LongUpdate(math.huge)
end

local function create_world(location, settings, save)
    SpawnPrefab(location)
    TheWorld.topology, TheWorld.generated = topology_of(settings), { densities = {} }
    TheWorld.meta = { session_identifier = TheNet:GetSessionIdentifier(), build_version = APP_VERSION, seed = 0 }
    SpawnPrefab(location .. "_network")
    if save then
        TheWorld.net:SetPersistData(save.network)
    else
        TheWorld:PushEvent("ms_setseason", SEASONS[(settings.season_start or ""):upper()] or "autumn")
    end
    apply_settings("Post", settings)
    settle_sky()
    if TheWorld.ismastersim then
        TheWorld:SetPersistData(save and save.world)
    end
end

---@param location "forest"|"cave"
---@param settings table<string, string>
---@param save? table From `savegame.read`.
function Start(location, settings, save)
    TheGlobalInstance = require("prefabs/makers/fixture")()

    ModManager:LoadMods()
    apply_settings("Pre", settings)
    ModManager:RegisterPrefabs()

    POPULATING = true
    create_world(location, settings, save)
    if TheWorld.ismastersim then
        savegame.populate(save or { ents = {} })
    end
    POPULATING = false

    ModManager:SimPostInit()
    ModManager:SetPostEnv()
end
