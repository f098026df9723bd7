---Makes each stroke of some kinds of work count for more or less.
---@class WorkMultiplier
local WorkMultiplier = Class(function(self, inst)
    self.inst = inst
    self.actions = {}
end)

---@return number
function WorkMultiplier:GetMultiplier(action)
    return self.actions[action] and self.actions[action]:Get() or 1
end

function WorkMultiplier:AddMultiplier(action, multiplier, source)
    self.actions[action] = self.actions[action] or SourceModifierList(self.inst)
    self.actions[action]:SetModifier(source, multiplier)
end

function WorkMultiplier:RemoveMultiplier(action, source)
    if self.actions[action] then
        self.actions[action]:RemoveModifier(source)
    end
end

return WorkMultiplier
