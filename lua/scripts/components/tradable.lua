---Something that can be offered to a trader.
---@class Tradable
---@field goldvalue number
return Class(function(self, inst)
    self.inst = inst
    self.goldvalue = 0
end)
