-- The kinds of work that a tool, or a creature by its nature, can do. Each shows as a tag, such as "CHOP_tool".
local upkeep = require("components/shared/upkeep")

local Working = {}

---@param action Action
---@param effectiveness number? Work done by each stroke; 1 by default.
function Working:SetAction(action, effectiveness)
    if not TOOLACTIONS[action.id] then
        error(("%s is not one of TOOLACTIONS"):format(action.id), 2)
    end
    upkeep.own_tags(self, JoinArrays(self._ownedtags or {}, { action.id .. "_tool" }))
    self.actions[action] = effectiveness or 1
end

---@return number
function Working:GetEffectiveness(action)
    return self:CanDoAction(action) and self.actions[action] or 0
end

---@return boolean
function Working:CanDoAction(action)
    return self.actions[action] ~= nil
end

return Working
