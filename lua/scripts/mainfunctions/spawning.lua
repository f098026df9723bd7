-- Registering and spawning prefabs.
local gaps = require("util/gaps")
local modules = require("util/modules")
local FILE_OF = require("prefablist")

local NO_ENTITY = -1

---Every prefab, by name. A built-in one appears when it is first asked for.
---@type table<string, Prefab>
Prefabs = {}

---@param prefab Prefab
function RegisterSinglePrefab(prefab)
    for _, asset in ipairs(prefab.assets) do
        if not ShouldIgnoreResolve(asset.file, asset.type) then
            asset.file = resolvefilepath(asset.file, prefab.force_path_search, prefab.search_asset_first_path)
        end
    end
    Prefabs[prefab.name] = prefab
    TheSim:RegisterPrefab(prefab.name, prefab.assets, prefab.deps)
end

---@param ... Prefab
function RegisterPrefabs(...)
    for _, prefab in ipairs({ ... }) do
        RegisterSinglePrefab(prefab)
    end
end

---Runs a prefab file afresh, and returns the prefabs among its results.
local function read_prefabs(file)
    local chunk = modules.search(file)
    if type(chunk) ~= "function" then
        local gap = modules.is_gap(file) and gaps.describe(("the module '%s'"):format(file))
        error(gap or ("Error loading file %s%s"):format(file, chunk), 0)
    end
    local prefabs = {}
    for _, result in ipairs({ chunk() }) do
        if Prefab.is_instance(result) then
            prefabs[#prefabs + 1] = result
        end
    end
    return prefabs
end

---@param file string Such as "prefabs/pigman".
---@param _ any The game's `async_batch_validation`.
---@param asset_root? string The folder in which to look first for assets.
---@return Prefab[]
function LoadPrefabFile(file, _, asset_root)
    local prefabs = read_prefabs(file)
    for _, prefab in ipairs(prefabs) do
        prefab.search_asset_first_path = asset_root
        RegisterSinglePrefab(prefab)
    end
    return prefabs
end

local files_read = {}

setmetatable(Prefabs, {
    __index = function(_, name)
        local file = FILE_OF[name]
        if file and not files_read[file] then
            for _, prefab in ipairs(read_prefabs("prefabs/" .. file)) do
                -- A mod's prefab of the same name wins, although it was registered first.
                if not rawget(Prefabs, prefab.name) then
                    RegisterSinglePrefab(prefab)
                end
            end
            files_read[file] = true
        elseif not file and gaps.game_has("effects", name) then
            RegisterSinglePrefab(require("prefabs/makers/effect")(name))
        elseif not file and gaps.is_outsider(2) and gaps.game_has("prefabs", name) then
            gaps.note_miss(("the prefab '%s'"):format(name))
        end
        return rawget(Prefabs, name)
    end,
})

---@param name string
---@return boolean
function PrefabExists(name)
    return FILE_OF[name] ~= nil or Prefabs[name] ~= nil
end

local function run_hooks(inst, kind, name)
    for _, hook in ipairs(ModManager:GetPostInitFns(kind, name)) do
        hook(inst)
    end
end

---Builds a prefab and runs the mods' hooks on it. The engine calls this from `TheSim:SpawnPrefab`.
---@param name string
---@return integer guid Or -1.
function SpawnPrefabFromSim(name)
    local prefab = Prefabs[name]
    if not prefab then
        if gaps.game_has("prefabs", name) then
            gaps.report(("the prefab '%s'"):format(name))
        else
            gaps.notice("unknown-prefab", ("there is no prefab '%s', in the game or in a mod"):format(name))
        end
        return NO_ENTITY
    end
    local inst = prefab.fn and prefab.fn(TheSim)
    if not inst then
        print("Failed to spawn", name)
        return NO_ENTITY
    end

    inst:SetPrefabName(inst.prefab or name)
    run_hooks(inst, "PrefabPostInit", inst.prefab)
    if inst.prefab ~= name then
        run_hooks(inst, "PrefabPostInit", name)
    end
    run_hooks(inst, "PrefabPostInitAny")
    if TheWorld then
        TheWorld:PushEvent("entity_spawned", inst)
    end
    return inst.GUID
end

---@param name string
---@return EntityScript? inst Nil if there is no such prefab.
function SpawnPrefab(name, skin, skin_id, creator)
    if type(name) ~= "string" then
        error(("SpawnPrefab needs a prefab's name, not %s"):format(tostring(name)), 2)
    end
    name = name:match("[^/]*$")
    -- A mod has no reason to expect nil for one of the game's prefabs. The library's own callers do without.
    if not PrefabExists(name) and gaps.is_outsider(2) and gaps.game_has("prefabs", name) then
        error(gaps.describe(("the prefab '%s'"):format(name)), 2)
    end
    return Ents[TheSim:SpawnPrefab(name, skin, skin_id, creator) or NO_ENTITY]
end

---Removes an entity and spawns another where it stood.
---@return EntityScript?
function ReplacePrefab(original, name, skin, skin_id, creator)
    local replacement = SpawnPrefab(name, skin, skin_id, creator)
    replacement.Transform:SetPosition(original.Transform:GetWorldPosition())
    original:Remove()
    return replacement
end

---@param record table From `GetSaveRecord`.
---@param newents? table Gains the entity, under the record's id if it has one.
---@return EntityScript?
function SpawnSaveRecord(record, newents)
    local inst = SpawnPrefab(record.prefab, record.skinname, record.skin_id)
    if not inst then
        return nil
    end
    if inst.Transform then
        inst.Transform:SetPosition(record.x or 0, record.y or 0, record.z or 0)
    end
    if newents then
        newents[record.id or inst] = { entity = inst, data = record.data }
    end
    inst:SetPersistData(record.data, newents)
    return inst
end
