-- Starts and saves the built-in library.

local built_in = {}

local save

function built_in.load_library()
    local main = kleiloadlua("scripts/main.lua")
    if type(main) ~= "function" then
        error(main, 0)
    end
    main()
    vivarium_module("errors").annotate_with(require("util/explain"))
end

---@param source string
---@return boolean readable
function built_in.read_save(source)
    save = require("savegame").read(source)
    return save ~= nil
end

---@param location "forest"|"cave"
---@param settings table<string, string>
---@param mods EnabledMod[]
function built_in.start(location, settings, mods)
    for _, mod in ipairs(mods) do
        KnownModIndex:Enable(mod.name, mod.config)
    end
    Start(location, settings, save)
end

--- The users who were playing when the world was saved.
---@return { userid: string, prefab: string }[]
function built_in.saved()
    local users = {}
    for place, player in ipairs(save and save.players or {}) do
        users[place] = { userid = player.userid, prefab = player.record.prefab }
    end
    return users
end

function built_in.resume(guid)
    local inst = Ents[guid]
    inst:PushEvent("setowner")
    ClientAuthenticationComplete(inst.userid)
    for _, player in ipairs(save.players) do
        if player.userid == inst.userid then
            ResumeExistingUserSession(player.record, guid)
        end
    end
end

---@return string
function built_in.save()
    return require("savegame").write()
end

return built_in
