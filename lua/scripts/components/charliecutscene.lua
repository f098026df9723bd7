-- Whether the Ancient Gateway has been repaired, which changes what the Fuelweaver says. The scene is not played.

---@class CharlieCutscene
local CharlieCutscene = Class(function(self, inst)
    self.inst, self._gatefixed = inst, false
end)

---@return boolean
function CharlieCutscene:IsGateRepaired()
    return self._gatefixed
end

function CharlieCutscene:RepairGate()
    self._gatefixed = true
end

function CharlieCutscene:OnSave()
    return self._gatefixed and { gatefixed = true } or nil
end

function CharlieCutscene:OnLoad(data)
    self._gatefixed = data.gatefixed == true
end

return CharlieCutscene
