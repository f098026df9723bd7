local upkeep = require("components/shared/upkeep")

---Changes an entity's colour after a time. Nothing is drawn, so the colours in between are skipped.
---@class ColourTweener
local ColourTweener = Class(function(self, inst)
    self.inst = inst
    self.tweening = false
end)

---@return boolean
function ColourTweener:IsTweening()
    return self.tweening
end

---@param colour number[] Red, green, blue and alpha.
---@param seconds number
---@param callback fun(inst: EntityScript)?
function ColourTweener:StartTween(colour, seconds, callback)
    upkeep.cancel(self, "task")
    self.goal, self.callback, self.tweening = colour, callback, true
    self.inst:PushEvent("colourtweener_start")
    if seconds <= 0 then
        return self:EndTween()
    end
    self.task = self.inst:DoTaskInTime(seconds, function()
        self:EndTween()
    end)
end

function ColourTweener:EndTween()
    upkeep.cancel(self, "task")
    self.tweening = false
    if self.inst.AnimState and self.goal then
        self.inst.AnimState:SetMultColour(unpack(self.goal))
    end
    self.inst:PushEvent("colourtweener_end")
    upkeep.call(self.callback, self.inst)
end

return ColourTweener
