---What an item becomes on a drying rack, and how long that takes.
---@class Dryable
local Dryable = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("dryable")
end)

for noun, field in pairs({
    BuildFile = "buildfile",
    DriedBuildFile = "dried_buildfile",
    DryTime = "drytime",
    Product = "product",
}) do
    require("util/setters")(Dryable, { ["Set" .. noun] = field })
    Dryable["Get" .. noun] = function(self)
        return self[field]
    end
end

function Dryable:OnRemoveFromEntity()
    self.inst:RemoveTag("dryable")
end

return Dryable
