---A player's skills. No one here has learnt any, as with a new player in the game.
---@class SkillTreeUpdater
local SkillTreeUpdater = Class(function(self, inst)
    self.inst = inst
end)

---@return false
function SkillTreeUpdater:IsActivated()
    return false
end

SkillTreeUpdater.HasSkillTag = SkillTreeUpdater.IsActivated

---@return 0
function SkillTreeUpdater:CountSkillTag()
    return 0
end

return SkillTreeUpdater
