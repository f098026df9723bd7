-- References to other entities, by name, that survive saving and lapse when the entity is removed.
local order = require("util/order")

---@class EntityTracker
local EntityTracker = Class(function(self, inst)
    self.inst = inst
    self.entities = {}
end)

---@param name string
---@param inst EntityScript
function EntityTracker:TrackEntity(name, inst)
    self:ForgetEntity(name)
    local function onremove()
        self.entities[name] = nil
    end
    self.entities[name] = { inst = inst, onremove = onremove }
    self.inst:ListenForEvent("onremove", onremove, inst)
end

---@param name string
function EntityTracker:ForgetEntity(name)
    local entry = self.entities[name]
    if entry then
        self.entities[name] = nil
        self.inst:RemoveEventCallback("onremove", entry.onremove, entry.inst)
    end
end

---@param name string
---@return EntityScript?
function EntityTracker:GetEntity(name)
    return self.entities[name] and self.entities[name].inst
end

function EntityTracker:OnSave()
    local entries, references = {}, {}
    for index, name in ipairs(order.keys(self.entities)) do
        references[index] = self:GetEntity(name).GUID
        entries[index] = { name = name, GUID = references[index] }
    end
    if entries[1] then
        return { entities = entries }, references
    end
end

function EntityTracker:LoadPostPass(ents, data)
    for _, entry in ipairs(data.entities or {}) do
        if ents[entry.GUID] then
            self:TrackEntity(entry.name, ents[entry.GUID].entity)
        end
    end
end

function EntityTracker:OnRemoveFromEntity()
    for _, name in ipairs(order.keys(self.entities)) do
        self:ForgetEntity(name)
    end
end

---@return string
function EntityTracker:GetDebugString()
    local lines = order.keys(self.entities)
    for index, name in ipairs(lines) do
        lines[index] = ("\n    --%s: %s"):format(name, tostring(self:GetEntity(name)))
    end
    return table.concat(lines)
end

return EntityTracker
