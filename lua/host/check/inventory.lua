-- What there is to try: the mods' own prefabs, and what they hook.

local sites = vivarium_module("check/sites")
local watch = vivarium_module("check/watch")

local inventory = {}

local function is_character(name)
    for _, list in ipairs({ "DST_CHARACTERLIST", "MODCHARACTERLIST" }) do
        for _, character in ipairs(rawget(_G, list) or {}) do
            if character == name then
                return true
            end
        end
    end
    return false
end

local function exists_already(name)
    for _, inst in pairs(Ents) do
        if inst.prefab == name then
            return true
        end
    end
    return false
end

local function source_of(prefab)
    return prefab and type(prefab.fn) == "function" and debug.getinfo(prefab.fn, "S").source or ""
end

local function is_world(prefab)
    return source_of(prefab):find("/world%.lua$") ~= nil
end

---Worlds and their parts come only from the engine, skins are data, and a player brings its own hidden helpers.
local function can_be_spawned(name, prefab)
    local source = source_of(prefab)
    if source == "" or prefab.is_skin or is_world(prefab) or name:find("_network$") then
        return false
    end
    if source:find("player_common%.lua$") then
        return is_character(name)
    end
    return not (name:find("_classified$") or name:find("placer$") or exists_already(name))
end

---@param name string
---@return "character"|"entity"|"unspawnable"|"unknown"
function inventory.kind_of(name)
    local prefab = Prefabs[name]
    if not prefab then
        return (name == "world" or exists_already(name)) and "unspawnable" or "unknown"
    elseif is_character(name) then
        return "character"
    end
    return can_be_spawned(name, prefab) and "entity" or "unspawnable"
end

---A boot that failed may not have registered any prefab, and then all are given the benefit of the doubt.
---@param name string
---@return boolean
function inventory.exists(name)
    return rawget(_G, "TheWorld") == nil or PrefabExists(name)
end

---@return boolean
function inventory.has_own_world()
    for name in pairs(watch.prefabs) do
        if is_world(Prefabs[name]) then
            return true
        end
    end
    return false
end

---@return { name: string, site: Site }[]
function inventory.own_prefabs()
    local prefabs = {}
    for name, file in pairs(watch.prefabs) do
        local site = sites.of(Prefabs[name] and Prefabs[name].fn) or { source = file, line = 1 }
        prefabs[#prefabs + 1] = { name = name, site = site }
    end
    table.sort(prefabs, function(a, b)
        return a.name < b.name
    end)
    return prefabs
end

function inventory.hooks()
    return watch.hooks
end

return inventory
