local gaps = require("util/gaps")

---Inert: the built-in library has no riding, so a rider is always on foot.
---@class Rider
local Rider = Class(function(self, inst)
    self.inst = inst
    self.riding = false
end)

---@return boolean
function Rider:IsRiding()
    return self.riding
end

---@return EntityScript?
function Rider:GetMount()
    return self.mount
end

---@return EntityScript?
function Rider:GetSaddle()
    return self.saddle
end

function Rider:Mount()
    gaps.report("riding")
end

function Rider:Dismount() end

function Rider:ActualDismount() end

return Rider
