---A spell that an item casts at a point.
---@class AOESpell
local AOESpell = Class(function(self, inst)
    self.inst = inst
end)

require("util/setters")(AOESpell, { SetSpellFn = "spellfn" })

---@param pos Vector3
---@return boolean
function AOESpell:CanCast(_, pos)
    local aim, map = self.inst.components.aoetargeting, TheWorld.Map
    if not self.spellfn or aim and not aim:IsEnabled() then
        return false
    end
    return aim ~= nil and aim.alwaysvalid
        or map:IsPassableAtPoint(pos.x, 0, pos.z, aim and aim.allowwater) and not map:IsGroundTargetBlocked(pos)
end

---@return boolean success A spell that returns nothing has worked.
---@return string? reason
function AOESpell:CastSpell(doer, pos)
    local success, reason = require("components/shared/upkeep").call(self.spellfn, self.inst, doer, pos)
    success = success == nil and reason == nil or success
    if doer and doer:IsValid() then
        doer:PushEvent("oncastaoespell", { item = self.inst, pos = pos, success = success })
    end
    return success, reason
end

return AOESpell
