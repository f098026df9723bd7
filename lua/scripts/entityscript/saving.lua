-- One entity's part of a save. `newents` maps the GUIDs of the saved world to `{ entity =, data = }` in the new one.

local function to_thousandths(value)
    return isbadnumber(value) and 0 or math.floor(value * 1000 + 0.5) / 1000
end

local function add_references(references, more)
    for _, guid in orderedPairs(type(more) == "table" and more or {}) do
        references[#references + 1] = guid
    end
end

---@return table? data Each component's under its name, then whatever `inst.OnSave` adds.
---@return integer[]? references The GUIDs that the data mentions.
function EntityScript:GetPersistData()
    local data, references = {}, {}
    for _, name in ipairs(self:ListComponentsWith("OnSave")) do
        local saved, mentioned = self.components[name]:OnSave()
        if type(saved) == "table" and next(saved) ~= nil then
            data[name] = saved
        end
        add_references(references, mentioned)
    end
    if self.OnSave then
        add_references(references, self:OnSave(data))
    end
    if next(data) ~= nil or references[1] then
        return data, references[1] and references
    end
end

---@return table record What `SpawnSaveRecord` takes.
---@return integer[]? references
function EntityScript:GetSaveRecord()
    local record, references = { prefab = self.prefab, skinname = self.skinname, skin_id = self.skin_id }
    if self.Transform then
        local x, y, z = self.Transform:GetWorldPosition()
        record.x, record.z = to_thousandths(x), to_thousandths(z)
        record.y = to_thousandths(y) ~= 0 and to_thousandths(y) or nil
    end
    record.data, references = self:GetPersistData()
    return record, references
end

---Calls `visit(component, saved)` for each component that has both the method and saved data.
---Loading one component may add another, which then gets its turn.
local function each_saved(inst, method, data, visit)
    local done = {}
    repeat
        local progressed = false
        for _, name in ipairs(inst:ListComponentsWith(method)) do
            if data[name] ~= nil and not done[name] and inst.components[name] then
                done[name], progressed = true, true
                visit(inst.components[name], data[name])
            end
        end
    until not progressed
end

---Runs `OnPreLoad`, each component's `OnLoad`, then the entity's `OnLoad`.
---@param data? table
---@param newents? table
function EntityScript:SetPersistData(data, newents)
    for name, saved in orderedPairs(data or {}) do
        if type(saved) == "table" and saved.add_component_if_missing and not self.components[name] then
            self:AddComponent(name)
        end
    end
    if self.OnPreLoad then
        self:OnPreLoad(data, newents)
    end
    each_saved(self, "OnLoad", data or {}, function(component, saved)
        component:OnLoad(saved, newents)
    end)
    if self.OnLoad then
        self:OnLoad(data, newents)
    end
end

---Runs once every entity exists, so that references can be followed.
---@param newents table
---@param data? table
function EntityScript:LoadPostPass(newents, data)
    each_saved(self, "LoadPostPass", data or {}, function(component, saved)
        component:LoadPostPass(newents, saved)
    end)
    if self.OnLoadPostPass then
        self:OnLoadPostPass(newents, data)
    end
end
