---How a heavy thing looks while it is carried.
---@class SymbolSwapData
local SymbolSwapData = Class(function(self, inst)
    self.inst = inst
end)

function SymbolSwapData:SetData(build, symbol, is_skinned)
    self.build, self.symbol, self.is_skinned = build, symbol, is_skinned
end

return SymbolSwapData
