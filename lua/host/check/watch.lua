-- Watches mods load: which files ran in which environment, what they hook, and what fails on the way.

local errors = vivarium_module("errors")
local origins = vivarium_module("check/origins")
local sites = vivarium_module("check/sites")

local getfenv, setfenv, xpcall = getfenv, setfenv, xpcall

local HOOKS = {
    AddPrefabPostInit = "prefab",
    AddBrainPostInit = "brain",
    AddComponentPostInit = "component",
    AddClassPostConstruct = "module",
    AddStategraphPostInit = "stategraph",
    AddStategraphState = "stategraph",
    AddStategraphEvent = "stategraph",
    AddPlayerPostInit = "player",
    AddPrefabPostInitAny = "any",
}

local watch = {
    ---@type table<string, function> The last chunk made of each file of a mod.
    chunks = {},
    ---@type table<string, table> By the mod's name.
    environments = {},
    ---@type { kind: string, name: string?, site: Site }[]
    hooks = {},
    ---@type table<string, string> The file of each prefab that a mod registered.
    prefabs = {},
    ---While true, mods are enabled but their main files do not run.
    dormant = false,
}

---@class WatchHost
---@field origin fun(site: Site?)
---@field prefab_file_failed fun(message: string, file: string, root: string)
---@field asset_found fun(kind: string, file: string, site: Site): boolean
---@field missing_state fun(graph: string, state: string, own: boolean, prefab: string?, site: Site)
local host

local function on_error(problem)
    host.origin(origins.on_stack())
    local message = errors.capture(problem)
    return message
end

local function watch_hooks(env)
    for name, kind in pairs(HOOKS) do
        local add = rawget(env, name)
        env[name] = add
            and function(target, ...)
                local hook = { kind = kind, name = type(target) == "string" and target or nil, site = sites.caller(2) }
                watch.hooks[#watch.hooks + 1] = hook.site and hook
                return add(target, ...)
            end
    end
end

---A missing asset is reported and dropped, so that the prefab can still be tried.
local function watch_assets()
    local listed_at = setmetatable({}, { __mode = "k" })
    local construct, register = Asset._ctor, RegisterSinglePrefab
    function Asset._ctor(asset, ...)
        listed_at[asset] = sites.caller(2)
        return construct(asset, ...)
    end
    function RegisterSinglePrefab(prefab)
        local assets = type(prefab.assets) == "table" and prefab.assets or {}
        for index = #assets, 1, -1 do
            local asset = assets[index]
            local site = asset and listed_at[asset]
            if site and type(asset.file) == "string" and not host.asset_found(asset.type, asset.file, site) then
                table.remove(assets, index)
            end
        end
        return register(prefab)
    end
end

---A prefab file that fails is reported and left out, so that the others load.
local function watch_prefab_files()
    local load_file = LoadPrefabFile
    function LoadPrefabFile(file, batched, root)
        if not (root and sites.in_mod(root)) then
            return load_file(file, batched, root)
        end
        local ok, result = xpcall(function()
            return load_file(file, batched, root)
        end, on_error)
        if not ok then
            host.prefab_file_failed(result, file, root)
            return {}
        end
        for _, prefab in ipairs(result) do
            if type(prefab) == "table" and type(prefab.name) == "string" then
                watch.prefabs[prefab.name] = root .. "scripts/" .. file .. ".lua"
            end
        end
        return result
    end
end

---The game only logs a state that does not exist, and leaves the entity as it was.
local function watch_states()
    require("stategraph")
    local go_to_state = StateGraphInstance.GoToState
    function StateGraphInstance:GoToState(name, ...)
        local site = not self.sg.states[name] and sites.caller(1)
        if site then
            local is_own = watch.owns_stategraph(self.sg)
            host.missing_state(tostring(self.sg.name), tostring(name), is_own, self.inst.prefab, site)
        end
        return go_to_state(self, name, ...)
    end
end

---@param graph table
---@return boolean
function watch.owns_stategraph(graph)
    for module, value in pairs(package.loaded) do
        if value == graph then
            for path in pairs(watch.chunks) do
                if path:find("/scripts/" .. module .. ".lua", 1, true) then
                    return true
                end
            end
        end
    end
    return false
end

---Stands in for a mod's main file, to see the environment that the loader gives it. It can read no globals.
local function entry_point(mod, chunk)
    return function(...)
        local env = getfenv(1)
        if not watch.is_installed then
            watch.is_installed = true
            origins.install()
            watch_assets()
            watch_prefab_files()
            watch_states()
        end
        if watch.environments[mod] ~= env then
            watch.environments[mod] = env
            watch_hooks(env)
        end
        setfenv(chunk, env)(...)
    end
end

---@param host_functions WatchHost
---@param dormant boolean
---@return function error_handler
function watch.install(host_functions, dormant)
    host, watch.dormant = host_functions, dormant
    local compile = kleiloadlua
    function _G.kleiloadlua(path, ...)
        local chunk = compile(path, ...)
        local source = type(chunk) == "function" and debug.getinfo(chunk, "S").source
        if not (source and sites.in_mod(source)) then
            return chunk
        end
        watch.chunks[source] = chunk
        local mod, file = source:match("^%.%./mods/([^/]+)/(.*)$")
        if file ~= "modmain.lua" and file ~= "modworldgenmain.lua" then
            return chunk
        end
        return not watch.dormant and entry_point(mod, chunk) or nil
    end
    return on_error
end

return watch
