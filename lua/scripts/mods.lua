-- Loads mods, each in an environment of its own, and keeps the hooks that they register.
local modutil = require("modutil")
require("modindex")

local SHARED = "pairs ipairs print math table type string tostring require Class TUNING LEVELCATEGORY LEVELTYPE "
    .. "GROUND WORLD_TILES LOCKS KEYS"

local function run_in(env, path)
    local chunk = kleiloadlua(path)
    if type(chunk) == "string" then
        error(chunk, 0)
    elseif chunk then
        setfenv(chunk, env)()
    end
    return chunk ~= nil
end

---The globals of a mod's main files. The game's other globals are reached only through `GLOBAL`.
---@param modname string
---@return table env
function CreateEnvironment(modname)
    local env = { GLOBAL = _G, modname = modname, MODROOT = MODS_ROOT .. modname .. "/" }
    env.env, env.CHARACTERLIST = env, GetActiveCharacterList()
    for name in SHARED:gmatch("%S+") do
        env[name] = _G[name]
    end
    function env.modimport(name)
        local file = name:find("%.lua$") and name or name .. ".lua"
        if not run_in(env, env.MODROOT .. file) then
            error(("Error in modimport: %s not found!"):format(file), 2)
        end
    end
    modutil.InsertPostInitFunctions(env)
    return env
end

---@class ModWrangler
---@field mods table[] The mods' environments, in the order of loading.
---@field enabledmods string[]
ModWrangler = Class(function(self)
    self.mods, self.modnames, self.enabledmods, self.failedmods = {}, {}, {}, {}
    self.loadedprefabs, self.records, self.worldgen = {}, {}, false
end)

local function priority_of(mod)
    return tonumber(mod.modinfo.priority) or 0
end

local function loads_before(a, b)
    if priority_of(a) ~= priority_of(b) then
        return priority_of(a) > priority_of(b)
    end
    local title_a, title_b = tostring(a.modinfo.name), tostring(b.modinfo.name)
    return title_a < title_b or title_a == title_b and a.modname < b.modname
end

---Runs the main files of the enabled mods: the highest priority first, and equals by their titles.
function ModWrangler:LoadMods()
    for _, modname in ipairs(KnownModIndex:GetModsToLoad()) do
        local env = CreateEnvironment(modname)
        env.modinfo = KnownModIndex:GetModInfo(modname)
        table.insert(self.modnames, modname)
        table.insert(self.mods, env)
    end
    table.sort(self.mods, loads_before)
    for _, mod in ipairs(self.mods) do
        table.insert(self.enabledmods, mod.modname)
        package.path = mod.MODROOT .. "scripts/?.lua;" .. package.path
        table.insert(package.assetpath, 1, { path = mod.MODROOT })
        self.currentlyloadingmod = mod.modname
        self:InitializeModMain(mod.modname, mod, "modworldgenmain.lua")
        self:InitializeModMain(mod.modname, mod, "modmain.lua")
        self.currentlyloadingmod = nil
    end
end

---Runs one of a mod's main files, if it has that file.
---@return true
function ModWrangler:InitializeModMain(modname, env, file)
    run_in(env, MODS_ROOT .. modname .. "/" .. file)
    return true
end

---Registers the prefabs in each mod's `PrefabFiles`, and a prefab "MOD_<name>" that holds its `Assets`.
function ModWrangler:RegisterPrefabs()
    for _, mod in ipairs(self.mods) do
        local names = {}
        mod.LoadPrefabFile, mod.RegisterPrefabs, mod.Prefabs = LoadPrefabFile, RegisterPrefabs, {}
        for _, file in ipairs(mod.PrefabFiles or {}) do
            for _, prefab in ipairs(LoadPrefabFile("prefabs/" .. file, nil, mod.MODROOT)) do
                mod.Prefabs[prefab.name], names[#names + 1] = prefab, prefab.name
            end
        end
        local bundle = Prefab("MOD_" .. mod.modname, nil, mod.Assets, names, true)
        bundle.search_asset_first_path = mod.MODROOT
        RegisterSinglePrefab(bundle)
        table.insert(self.loadedprefabs, bundle.name)
    end
end

local function registered(mod, field, kind, id)
    local entries = mod[field][kind]
    if entries and id then
        return entries[id]
    end
    return entries
end

---@param kind string Such as "PrefabPostInit".
---@param id? string For the kinds that are kept by name.
---@return function[]
function ModWrangler:GetPostInitFns(kind, id)
    local hooks, mods = {}, self.mods
    for place = 1, #mods do
        local own = registered(mods[place], "postinitfns", kind, id)
        for index = 1, own and #own or 0 do
            hooks[#hooks + 1] = own[index]
        end
    end
    return hooks
end

---@param kind string Such as "StategraphState".
---@param id? string
---@return table[] lists One for each mod that added any.
function ModWrangler:GetPostInitData(kind, id)
    local lists = {}
    for _, mod in ipairs(self.mods) do
        lists[#lists + 1] = registered(mod, "postinitdata", kind, id)
    end
    return lists
end

function ModWrangler:SimPostInit(...)
    for _, hook in ipairs(self:GetPostInitFns("SimPostInit")) do
        hook(...)
    end
end

function ModWrangler:SetPostEnv()
    for _, mod in ipairs(self.mods) do
        mod.TheSim, mod.Point, mod.TheGlobalInstance = TheSim, Point, TheGlobalInstance
        for _, hook in ipairs(mod.postinitfns.GamePostInit) do
            hook()
        end
    end
end

---@return table? env
function ModWrangler:GetMod(modname)
    for _, mod in ipairs(self.mods) do
        if mod.modname == modname then
            return mod
        end
    end
end

---@return string[]
function ModWrangler:GetEnabledModNames()
    return self.enabledmods
end

---@return string[]
function ModWrangler:GetEnabledServerModNames()
    local names = {}
    for _, mod in ipairs(self.mods) do
        names[#names + 1] = not mod.modinfo.client_only_mod and mod.modname or nil
    end
    return names
end

ModWrangler.GetServerModsNames = ModWrangler.GetEnabledServerModNames

ModManager = ModWrangler()

---@return boolean
function AreAnyModsEnabled()
    return ModManager.mods[1] ~= nil
end

---@return string[]
function GetActiveCharacterList()
    return JoinArrays(DST_CHARACTERLIST, MODCHARACTERLIST)
end
