local call = require("components/shared/upkeep").call

---Something to play, which affects all who hear it.
---@class Instrument
local Instrument = Class(function(self, inst)
    self.inst = inst
    self.range = 15
end)

require("util/setters")(Instrument, {
    SetAssetOverrides = "override_build",
    SetOnFinishedPlayingFn = "onfinishedplaying",
    SetOnHeardFn = "onheard",
    SetOnPlayedFn = "onplayed",
    SetRange = "range",
})

---@return true
function Instrument:Play(musician)
    call(self.onplayed, self.inst, musician)
    local x, y, z = musician.Transform:GetWorldPosition()
    for _, listener in ipairs(TheSim:FindEntities(x, y, z, self.range, nil, { "FX", "DECOR", "INLIMBO" })) do
        if listener ~= self.inst and listener:IsValid() then
            call(self.onheard, listener, musician, self.inst)
        end
    end
    call(self.onfinishedplaying, self.inst, musician)
    return true
end

return Instrument
