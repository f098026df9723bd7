---Sets things on fire.
---@class Lighter
local Lighter = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("lighter")
end)

require("util/setters")(Lighter, { SetOnLightFn = "onlight" })

function Lighter:OnRemoveFromEntity()
    self.inst:RemoveTag("lighter")
end

function Lighter:Light(target, doer)
    if target.components.burnable and not target:HasAnyTag("fueldepleted", "INLIMBO") then
        target.components.burnable:Ignite(nil, self.inst, doer)
        require("components/shared/upkeep").call(self.onlight, self.inst, target)
    end
    target:PushEvent("onlighterlight")
end

return Lighter
