---What a player can see by, other than light.
---@class PlayerVision
local PlayerVision = Class(function(self, inst)
    self.inst, self.forcednightvisionstack = inst, {}
end)

require("util/setters")(PlayerVision, {
    ForceGoggleVision = "forcegogglevision",
    ForceNightVision = "forcenightvision",
    SetCustomCCTable = "overridecctable",
    SetGhostVision = "ghostvision",
})

---Night vision lasts until every source has been popped.
function PlayerVision:PushForcedNightVision(source)
    self:PopForcedNightVision(source)
    table.insert(self.forcednightvisionstack, { source = source })
    self:ForceNightVision(true)
end

function PlayerVision:PopForcedNightVision(source)
    local stack = self.forcednightvisionstack
    for place, entry in ipairs(stack) do
        if entry.source == source then
            table.remove(stack, place)
            return self:ForceNightVision(stack[1] ~= nil)
        end
    end
end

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
