---The settings of an aiming mark. Only a client makes the mark itself.
---@class Reticule
return Class(function(self, inst)
    self.inst = inst
    self.reticuleprefab, self.ease, self.mouseenabled = "reticule", false, false
end)
