-- What a mod gives to the screen, the speakers, the menus and world generation. None of those runs here.
local INERT = [[
    AddFalloffTexture ChangeFalloffRenderOrder ChangeMiniMapTileRenderOrder ChangeTileRenderOrder SetFalloffProperty
    SetMiniMapTileProperty SetTileProperty ExcludeClothingSymbolForModCharacter ReloadPreloadAssets SetModHUDFocus
    RemapSoundEvent RemoveRemapSoundEvent LoadPOFile
    AddLoadingTip RemoveLoadingTip SetLoadingTipCategoryIcon SetLoadingTipCategoryWeights
    AddCustomizeGroup AddCustomizeItem RemoveCustomizeGroup RemoveCustomizeItem GetCustomizeDescription
    AddGameMode AddVoteCommand
    AddLevel AddLocation AddRoom AddStartLocation AddTask AddTaskSet
]]

local function do_nothing() end

-- Every release so far is behind us, so a mod's test for one passes.
local ReleaseID = setmetatable({}, {
    __index = function(_, name)
        return tostring(name):find("^R%d%d_") and name or nil
    end,
})

CurrentRelease = { PrintID = do_nothing }

function CurrentRelease.GreaterOrEqualTo(release)
    return release ~= nil and ReleaseID[release] ~= nil
end

POPUPS = {}

return function(env)
    for name in INERT:gmatch("%S+") do
        env[name] = do_nothing
    end
    env.ReleaseID, env.CurrentRelease = ReleaseID, CurrentRelease
    env.RegisterInventoryItemAtlas = RegisterInventoryItemAtlas
    env.RegisterScrapbookIconAtlas = RegisterScrapbookIconAtlas
    env.RegisterSkilltreeBGForCharacter = RegisterSkilltreeBGAtlas
    env.RegisterSkilltreeIconsAtlas = RegisterSkilltreeIconsAtlas

    env.postinitdata.MinimapAtlases = {}
    function env.AddMinimapAtlas(path)
        table.insert(env.postinitdata.MinimapAtlases, path)
    end

    function env.AddPopup(id)
        POPUPS[id] = { id = id, mod_name = env.modname, code = GetTableSize(POPUPS) + 1, fn = do_nothing }
        return POPUPS[id]
    end
end
