-- The kinds of work that a tool, or a creature by its nature, can do.
local Working = {}

---@param action Action
---@param effectiveness number? Work done by each stroke; 1 by default.
function Working:SetAction(action, effectiveness)
    assert(TOOLACTIONS[action.id], "invalid tool action")
    self.actions[action] = effectiveness or 1
    self.inst:AddTag(action.id .. "_tool")
end

---@return boolean
function Working:CanDoAction(action)
    return self.actions[action] ~= nil
end

---@return number
function Working:GetEffectiveness(action)
    return self.actions[action] or 0
end

return Working
