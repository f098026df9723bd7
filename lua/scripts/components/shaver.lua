---Marks an item as one that the SHAVE action can use.
---@class Shaver
return Class(function(self, inst)
    self.inst = inst
end)
