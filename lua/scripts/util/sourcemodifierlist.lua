---A value that many sources modify, each under its own keys. An entity's modifiers go when it is removed.
---@class SourceModifierList
---@overload fun(inst: table, base?: any, combine?: (fun(a, b): any), onchange?: fun(inst, value)): self
SourceModifierList = Class(function(self, inst, base, combine, onchange)
    if base == nil then
        base = 1
    end
    self.inst = inst
    self._base, self._modifier = base, base
    self._fn = combine or self.multiply
    self._dirtycb = onchange
    -- An array, so that floating-point results never depend on table order.
    self._entries = {}
end)

local DEFAULT_KEY = "key"

function SourceModifierList.multiply(a, b)
    return a * b
end

function SourceModifierList.additive(a, b)
    return a + b
end

function SourceModifierList.boolean(a, b)
    return a or b
end

local function matches(entry, source, key)
    return (source == nil or entry.source == source) and (key == nil or entry.key == key)
end

local function fold(self, source, key)
    local value = self._base
    for _, entry in ipairs(self._entries) do
        if matches(entry, source, key) then
            value = self._fn(value, entry.value)
        end
    end
    return value
end

local function find(self, source, key)
    for _, entry in ipairs(self._entries) do
        if matches(entry, source, key) then
            return entry
        end
    end
end

local function discard(self, source, key)
    for index = #self._entries, 1, -1 do
        local entry = self._entries[index]
        if matches(entry, source, key) then
            table.remove(self._entries, index)
            if entry.onremove then
                self.inst:RemoveEventCallback("onremove", entry.onremove, entry.source)
            end
        end
    end
    self:RecalculateModifier()
end

---@return any
function SourceModifierList:Get()
    return self._modifier
end

function SourceModifierList:RecalculateModifier()
    local before = self._modifier
    self._modifier = fold(self)
    if self._dirtycb and self._modifier ~= before then
        self._dirtycb(self.inst, self._modifier)
    end
end

---@param source any An entity or a name.
---@param value any Nil or the base value removes the modifier.
---@param key string?
function SourceModifierList:SetModifier(source, value, key)
    key = key or DEFAULT_KEY
    if source == nil then
        return
    elseif value == nil or value == self._base then
        return discard(self, source, key)
    end
    local entry = find(self, source, key)
    if entry == nil then
        entry = { source = source, key = key }
        table.insert(self._entries, entry)
        if type(source) == "table" and source.GUID then
            entry.onremove = function()
                discard(self, source)
            end
            self.inst:ListenForEvent("onremove", entry.onremove, source)
        end
    end
    entry.value = value
    self:RecalculateModifier()
end

---@param source any
---@param key string? Without it, all of the source's modifiers go.
function SourceModifierList:RemoveModifier(source, key)
    if source ~= nil then
        discard(self, source, key)
    end
end

function SourceModifierList:Reset()
    discard(self)
end

---@return any
function SourceModifierList:CalculateModifierFromSource(source, key)
    return fold(self, source, key)
end

---@return any
function SourceModifierList:CalculateModifierFromKey(key)
    return fold(self, nil, key)
end

---@return boolean
function SourceModifierList:HasModifier(source, key)
    return find(self, source, key) ~= nil
end

---@return boolean
function SourceModifierList:HasAnyModifiers()
    return self._entries[1] ~= nil
end

---@return boolean
function SourceModifierList:IsEmpty()
    return self._entries[1] == nil
end

return SourceModifierList
