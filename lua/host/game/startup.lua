-- The two calls with which the game's engine starts its scripts.

local startup = {}

-- The game reads these before it has defined RESET_ACTION, so they are figures: load a slot, or load a named file.
local SERVER_PARAMETERS = '{"reset_action":1,"save_slot":0}'
local CLIENT_PARAMETERS = '{"reset_action":2,"save_name":"session/world"}'

local function fail_if_crashed()
    local screen = rawget(_G, "global_error_widget")
    if screen then
        error(screen.text and screen.text:GetString() or "the game showed its error screen", 0)
    end
end

function startup.run_main()
    rawset(_G, "json_settings", TheNet:GetIsServer() and SERVER_PARAMETERS or CLIENT_PARAMETERS)
    local main = kleiloadlua("scripts/main.lua")
    if type(main) ~= "function" then
        error(main or "the game's scripts have no main.lua", 0)
    end
    main()
end

function startup.start()
    Start()
    fail_if_crashed()
    if not TheWorld then
        error("the game's scripts started without loading a world", 0)
    end
    if TheNet:GetIsClient() then
        -- A server would send this entity, which carries the clock, the seasons and the weather.
        SpawnPrefab(TheWorld.worldprefab .. "_network")
    end
    -- The one set piece that the game adds to a loaded world of its own accord: an island of ice.
    local sharks = TheWorld.components.sharkboimanager
    if sharks and sharks.StopFindAndPlaceOceanArenaOverTime then
        sharks:StopFindAndPlaceOceanArenaOverTime()
    end
    rawset(_G, "SetGlobalErrorWidget", function(title, text)
        error(tostring(text or title), 2)
    end)
end

return startup
