---Something that is set off once, until `inactive` is set again.
---@class Activatable
---@field OnActivate fun(inst: EntityScript, doer: EntityScript): boolean?, string?
local Activatable = Class(function(self, inst)
    self.inst = inst
    self.inactive, self.quickaction, self.standingaction = true, false, false
end, nil, { inactive = require("util/settag")("inactive") })

function Activatable:OnRemoveFromEntity()
    self.inactive = false
end

---@return boolean able
---@return string? reason
function Activatable:CanActivate(doer)
    if self.CanActivateFn then
        return self.CanActivateFn(self.inst, doer)
    end
    return self.inactive
end

---@return boolean? success
---@return string? reason
function Activatable:DoActivate(doer)
    if self.OnActivate then
        self.inactive = false
        local success, reason = self.OnActivate(self.inst, doer)
        self.inst:PushEvent("onactivated", { doer = doer })
        return success, reason
    end
end

return Activatable
