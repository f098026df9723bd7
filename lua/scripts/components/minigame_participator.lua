-- Someone who is playing a minigame.
local Participator =
    require("components/shared/attendance")("minigame_participator", "SetMinigame", "minigame_participator")

---@return string?
function Participator:CurrentMinigameType()
    return self.minigame and self.minigame.components.minigame.gametype
end

return Participator
