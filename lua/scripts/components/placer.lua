---Holds the settings that a mod gives its placer. The mouse that would move it does not exist here.
---@class Placer
local Placer = Class(function(self, inst)
    self.inst, self.linked = inst, {}
end)

---@param other EntityScript
function Placer:LinkEntity(other)
    table.insert(self.linked, other)
end

return Placer
