---How much shadow magic a piece of equipment carries.
---@class ShadowLevel
local ShadowLevel = Class(function(self, inst)
    self.inst = inst
    self.level = 1
    inst:AddTag("shadowlevel")
end)

require("util/setters")(ShadowLevel, { SetDefaultLevel = "level", SetLevelFn = "levelfn" })

---@return number
function ShadowLevel:GetCurrentLevel()
    return self.levelfn and self.levelfn(self.inst) or self.level
end

return ShadowLevel
