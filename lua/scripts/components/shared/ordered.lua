-- Stable orders for public tables that the game keeps as maps, so that a run never depends on `pairs`.
local ordered = {}

local function keys_of(map, before)
    local keys = {}
    for key in pairs(map) do
        keys[#keys + 1] = key
    end
    table.sort(keys, before)
    return keys
end

local function by_text(a, b)
    return tostring(a) < tostring(b)
end

local function by_age(a, b)
    return a.GUID < b.GUID
end

---@param map table
---@return any[] # its keys, alphabetically
function ordered.names(map)
    return keys_of(map, by_text)
end

---@param set table<EntityScript, any>
---@return EntityScript[] # its keys, oldest first
function ordered.entities(set)
    return keys_of(set, by_age)
end

---@param set table<EntityScript, any>
---@return integer[]? # the GUIDs to save, or nil for none
function ordered.guids(set)
    local guids = ordered.entities(set)
    for index, entity in ipairs(guids) do
        guids[index] = entity.GUID
    end
    return guids[1] and guids or nil
end

---@param guids integer[]?
---@param loaded table<integer, { entity: EntityScript }> as given to LoadPostPass
---@return EntityScript[] # those of the saved entities that came back
function ordered.restored(guids, loaded)
    local entities = {}
    for _, guid in ipairs(guids or {}) do
        entities[#entities + 1] = loaded[guid] and loaded[guid].entity or nil
    end
    return entities
end

return ordered
