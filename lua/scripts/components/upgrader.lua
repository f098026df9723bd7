local function show_type(self, kind)
    require("components/shared/upkeep").own_tags(self, { kind and kind .. "_upgrader" or nil })
end

---An item that is spent on an upgradeable of the same type.
---@class Upgrader
local Upgrader = Class(function(self, inst)
    self.inst = inst
    self.upgradevalue, self.upgradetype = 1, UPGRADETYPES.DEFAULT
end, nil, { upgradetype = show_type })

---@return boolean
function Upgrader:CanUpgrade(target, doer)
    local kind = self.upgradetype
    return target.components.upgradeable.upgradetype == kind and doer:HasTag(kind .. "_upgradeuser")
end

return Upgrader
