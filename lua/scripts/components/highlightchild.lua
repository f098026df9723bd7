---An effect that lights up with its owner when the mouse is over that.
---@class HighlightChild
local HighlightChild = Class(function(self, inst)
    self.inst = inst
end)

require("util/setters")(HighlightChild, { SetOnChangeOwnerFn = "onchangeownerfn" })

---@param owner EntityScript?
function HighlightChild:SetOwner(owner)
    self.owner = owner
    require("components/shared/upkeep").call(self.onchangeownerfn, self.inst, owner)
end

return HighlightChild
