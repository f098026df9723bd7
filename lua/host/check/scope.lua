-- Answers the static stage's questions about the environments that a mod's files really got.

local watch = vivarium_module("check/watch")

local UNUSED_NAME = "vivarium_check_probe"

local scope = {}

local function read(env, name)
    local ok, value = pcall(function()
        return env[name]
    end)
    if ok then
        return true, value
    end
    return false, nil
end

local function is_strict(env)
    return not read(env, UNUSED_NAME .. "_absent")
end

local function sees_globals(env)
    rawset(_G, UNUSED_NAME, true)
    local _, value = read(env, UNUSED_NAME)
    rawset(_G, UNUSED_NAME, nil)
    return value == true
end

local function guards_writes(env)
    return env == _G and not pcall(function()
        env[UNUSED_NAME .. "_new"] = nil
    end)
end

local function has(env, name)
    local ok, value = read(env, name)
    -- A strict table gives nil only for a name that was declared.
    return ok and (value ~= nil or is_strict(env))
end

local function environment(place)
    if place.path then
        return getfenv(watch.chunks[place.path])
    end
    return place.mod and (watch.environments[place.mod] or {}) or _G
end

---@return string[] paths of the mods' files that have been loaded
function scope.loaded()
    local paths = {}
    for path in pairs(watch.chunks) do
        paths[#paths + 1] = path
    end
    return paths
end

---@param place { path: string?, mod: string? } a loaded file, a mod's own environment, or with neither the globals
---@param names string[]
---@return table
function scope.describe(place, names)
    local env, absent = environment(place), {}
    for _, name in ipairs(names) do
        absent[#absent + 1] = not has(env, name) and name or nil
    end
    local kind = env == _G and "global" or "private"
    for _, of_mod in pairs(watch.environments) do
        kind = env == of_mod and "mod" or kind
    end
    return {
        kind = kind,
        absent = absent,
        strict = is_strict(env),
        seesGlobals = sees_globals(env),
        guardsWrites = guards_writes(env),
    }
end

---@return string[]
function scope.global_names()
    local names = {}
    for name in pairs(_G) do
        names[#names + 1] = type(name) == "string" and name or nil
    end
    table.sort(names)
    return names
end

---Whether `require` finds a module somewhere other than the usual folders.
---@param module string
---@return boolean
function scope.is_provided(module)
    if package.loaded[module] ~= nil and type(package.loaded[module]) ~= "userdata" or package.preload[module] then
        return true
    end
    for template in package.path:gmatch("[^;]+") do
        if kleifileexists((template:gsub("%?", { ["?"] = module:gsub("%.", "/") }))) then
            return true
        end
    end
    return false
end

return scope
