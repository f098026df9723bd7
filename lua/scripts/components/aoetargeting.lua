---Where an item's area spell may be aimed.
---@class AOETargeting
local AOETargeting = Class(function(self, inst)
    self.inst = inst
    self.reticule = { reticuleprefab = "reticule" }
    self.range, self.deployradius = 8, 0
    self.allowriding, self.allowwater, self.alwaysvalid = true, false, false
    self.enabled = net_bool(inst.GUID, "aoetargeting.enabled", "enableddirty")
    self.enabled:set(true)
end)

require("util/setters")(AOETargeting, {
    SetDeployRadius = "deployradius",
    SetRange = "range",
    SetShouldRepeatCastFn = "shouldrepeatcastfn",
    SetTargetFX = "targetprefab",
})

for noun, field in pairs({ AllowRiding = "allowriding", AllowWater = "allowwater", AlwaysValid = "alwaysvalid" }) do
    AOETargeting["Set" .. noun] = function(self, value)
        self[field] = value ~= false
    end
end

function AOETargeting:SetEnabled(enabled)
    if TheWorld.ismastersim then
        self.enabled:set(enabled)
    end
end

---@return boolean
function AOETargeting:IsEnabled()
    return self.enabled:value()
end

---@return number
function AOETargeting:GetRange()
    return self.range
end

return AOETargeting
