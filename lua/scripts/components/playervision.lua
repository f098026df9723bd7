---What a player can see by, other than light.
---@class PlayerVision
local PlayerVision = Class(function(self, inst)
    self.inst = inst
end)

require("util/setters")(PlayerVision, {
    ForceGoggleVision = "forcegogglevision",
    ForceNightVision = "forcenightvision",
    SetCustomCCTable = "overridecctable",
    SetGhostVision = "ghostvision",
})

local function wears(inst, tag)
    return inst.components.inventory ~= nil and inst.components.inventory:EquipHasTag(tag)
end

---@return boolean
function PlayerVision:HasNightVision()
    return self.forcenightvision or wears(self.inst, "nightvision")
end

---@return boolean
function PlayerVision:HasGoggleVision()
    return self.forcegogglevision or wears(self.inst, "goggles")
end

return PlayerVision
