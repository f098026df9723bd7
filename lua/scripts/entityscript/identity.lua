-- An entity's names and tags.

function EntityScript:__tostring()
    return ("%d - %s%s"):format(self.GUID, self.prefab or "", self.inlimbo and "(LIMBO)" or "")
end

---@return boolean
function EntityScript:IsValid()
    return self.entity:IsValid()
end

---@return number seconds
function EntityScript:GetTimeAlive()
    return GetTime() - self.spawntime
end

---@param name string
function EntityScript:SetPrefabName(name)
    self.prefab = name
    self.entity:SetPrefabName(name)
    self.name = self.name or STRINGS.NAMES[name:upper()] or "MISSING NAME"
end

---Borrows another prefab's name and description.
---@param name? string
function EntityScript:SetPrefabNameOverride(name)
    self.nameoverride = name
end

---@return string?
function EntityScript:GetBasicDisplayName()
    return self.displaynamefn and self:displaynamefn()
        or self.nameoverride and STRINGS.NAMES[self.nameoverride:upper()]
        or self.name
end

---@return string? name With a prefix if the entity is wet.
function EntityScript:GetDisplayName()
    local name = self:GetBasicDisplayName()
    if
        name
        and (self.always_wet_prefix or not self.no_wet_prefix and self:GetIsWet())
        and not self:HasTag("player")
    then
        return (self.wet_prefix or STRINGS.WET_PREFIX.GENERIC) .. " " .. name
    end
    return name
end

EntityScript.GetAdjectivedName = EntityScript.GetDisplayName

---@return string?
function EntityScript:GetSkinName()
    return self.override_skinname or self.skinname
end

---@return string?
function EntityScript:GetSkinBuild()
    return self.skin_build_name
end

---@return string description The entity, its state, and what each component says of itself.
function EntityScript:GetDebugString()
    local lines = { ("%s age %2.2f"):format(tostring(self), self:GetTimeAlive()), self.sg and tostring(self.sg) }
    for name, component in orderedPairs(self.components) do
        if component.GetDebugString then
            lines[#lines + 1] = ("%s: %s"):format(name, tostring(component:GetDebugString()))
        end
    end
    return table.concat(lines, "\n") .. "\n"
end

---@param tag string
function EntityScript:AddTag(tag)
    self.entity:AddTag(tag)
end

---@param tag string
function EntityScript:RemoveTag(tag)
    self.entity:RemoveTag(tag)
end

---@param tag string
---@param wanted any
function EntityScript:AddOrRemoveTag(tag, wanted)
    if wanted then
        self:AddTag(tag)
    else
        self:RemoveTag(tag)
    end
end

---@param tag string
---@return boolean
function EntityScript:HasTag(tag)
    return self.entity:HasTag(tag)
end

local function spread(first, ...)
    if type(first) == "table" then
        return unpack(first)
    end
    return first, ...
end

---@param ... string|string[] Tags, or one list of them.
---@return boolean
function EntityScript:HasAllTags(...)
    return self.entity:HasAllTags(spread(...))
end

---@param ... string|string[] Tags, or one list of them.
---@return boolean
function EntityScript:HasAnyTag(...)
    return self.entity:HasAnyTag(spread(...))
end

EntityScript.HasTags = EntityScript.HasAllTags
EntityScript.HasOneOfTags = EntityScript.HasAnyTag
