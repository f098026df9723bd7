-- Keeps an entity's heading across a save.

---@class SavedRotation
local SavedRotation = Class(function(self, inst)
    self.inst = inst
end)

function SavedRotation:OnSave()
    local heading = self.inst.Transform:GetRotation()
    return heading ~= 0 and { rotation = heading } or nil
end

function SavedRotation:OnLoad(data)
    self.inst.Transform:SetRotation(data.rotation or 0)
end

return SavedRotation
