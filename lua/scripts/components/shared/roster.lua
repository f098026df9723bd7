-- Saving and restoring a set of entities, oldest first.
local order = require("util/order")

local roster = {}

---@param set table<EntityScript, any>
---@return integer[]? # the GUIDs to save, or nil for none
function roster.guids(set)
    local guids = order.keys(set)
    for index, entity in ipairs(guids) do
        guids[index] = entity.GUID
    end
    return guids[1] and guids or nil
end

---@param guids integer[]?
---@param loaded table<integer, { entity: EntityScript }> as given to LoadPostPass
---@return EntityScript[] # those of the saved entities that came back
function roster.restored(guids, loaded)
    local entities = {}
    for _, guid in ipairs(guids or {}) do
        entities[#entities + 1] = loaded[guid] and loaded[guid].entity or nil
    end
    return entities
end

return roster
