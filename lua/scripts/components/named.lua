---A name of the entity's own.
---@class Named
---@field possiblenames string[]?
---@field nameformat string? A format with one `%s`.
local Named = Class(function(self, inst)
    self.inst = inst
end)

---@param name string? Nil restores the prefab's name.
---@param author string?
function Named:SetName(name, author)
    local inst = self.inst
    self.name, self.name_author_netid = name, author
    inst.name = name and (self.nameformat or "%s"):format(name) or STRINGS.NAMES[(inst.prefab or ""):upper()]
    inst.name_author_netid = author
end

function Named:PickNewName()
    if self.possiblenames and self.possiblenames[1] then
        self:SetName(self.possiblenames[math.random(#self.possiblenames)])
    end
end

function Named:OnSave()
    return self.name and { name = self.name, nameformat = self.nameformat, name_author_netid = self.name_author_netid }
end

function Named:OnLoad(data)
    self.nameformat = data.nameformat
    self:SetName(data.name, data.name_author_netid)
end

return Named
