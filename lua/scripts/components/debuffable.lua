-- Holds an entity's lasting effects by name. Adding one that it already has extends it.
local order = require("util/order")
local settag = require("util/settag")
local upkeep = require("components/shared/upkeep")

---@class Debuffable
local Debuffable = Class(function(self, inst)
    self.inst = inst
    self.enable, self.debuffs = true, {}
    self.followsymbol, self.followoffset = "", Vector3(0, 0, 0)
end, nil, { enable = settag("debuffable") })

local function remove_all(self, spare)
    for _, name in ipairs(order.keys(self.debuffs)) do
        local effect = self:GetDebuff(name)
        if effect and not (spare and effect.components.debuff[spare]) then
            self:RemoveDebuff(name)
        end
    end
end

---@return boolean
function Debuffable:IsEnabled()
    return self.enable
end

---@param enable boolean false also removes every effect
function Debuffable:Enable(enable)
    self.enable = enable
    if not enable then
        remove_all(self)
    end
end

function Debuffable:RemoveOnDespawn()
    remove_all(self, "keepondespawn")
end

---@param symbol string
---@param x number
---@param y number
---@param z number
function Debuffable:SetFollowSymbol(symbol, x, y, z)
    self.followsymbol, self.followoffset = symbol, Vector3(x, y, z)
    for _, name in ipairs(order.keys(self.debuffs)) do
        self:GetDebuff(name).components.debuff:ChangeFollowSymbol(symbol, self.followoffset)
    end
end

---@param name string
---@return boolean
function Debuffable:HasDebuff(name)
    return self.debuffs[name] ~= nil
end

---@param name string
---@return EntityScript?
function Debuffable:GetDebuff(name)
    return self.debuffs[name] and self.debuffs[name].inst
end

local function forget(self, name)
    local entry = self.debuffs[name]
    self.debuffs[name] = nil
    self.inst:RemoveEventCallback("onremove", entry.onremove, entry.inst)
    upkeep.call(self.ondebuffremoved, self.inst, name, entry.inst)
    return entry.inst
end

local function attach(self, name, effect, data, buffer)
    if not effect.components.debuff then
        effect:Remove()
        return nil
    end
    local function onremove()
        forget(self, name)
    end
    self.debuffs[name] = { inst = effect, onremove = onremove }
    self.inst:ListenForEvent("onremove", onremove, effect)
    effect.persists = false -- saved with its target instead
    effect.components.debuff:AttachTo(name, self.inst, self.followsymbol, self.followoffset, data, buffer)
    upkeep.call(self.ondebuffadded, self.inst, name, effect, data)
    return effect
end

---@param name string
---@param prefab string
---@param data? any
---@param buffer? EntityScript who applies it
---@return EntityScript?
function Debuffable:AddDebuff(name, prefab, data, buffer)
    if not self.enable then
        return nil
    end
    local effect = self:GetDebuff(name)
    if effect then
        effect.components.debuff:Extend(self.followsymbol, self.followoffset, data, buffer)
        return effect
    end
    effect = SpawnPrefab(prefab)
    return effect and attach(self, name, effect, data, buffer)
end

---@param name string
function Debuffable:RemoveDebuff(name)
    if self.debuffs[name] then
        forget(self, name).components.debuff:OnDetach()
    end
end

function Debuffable:OnSave()
    local saved = {}
    for _, name in ipairs(order.keys(self.debuffs)) do
        saved[name] = self:GetDebuff(name):GetSaveRecord()
    end
    return next(saved) and { debuffs = saved, add_component_if_missing = true } or nil
end

function Debuffable:OnLoad(data)
    for _, name in ipairs(order.keys(self.enable and data.debuffs or {})) do
        local effect = not self.debuffs[name] and SpawnSaveRecord(data.debuffs[name])
        if effect then
            attach(self, name, effect)
        end
    end
end

---@param newinst EntityScript
function Debuffable:TransferComponent(newinst)
    local heir = newinst.components.debuffable or newinst:AddComponent("debuffable")
    heir:OnLoad(self:OnSave() or {})
end

function Debuffable:OnRemoveFromEntity()
    self:Enable(false)
end

---@return string
function Debuffable:GetDebugString()
    return table.concat(order.keys(self.debuffs), ", ")
end

return Debuffable
