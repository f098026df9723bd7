-- FindLight: runs to the nearest entity tagged "lightsource".
--   FAILED   none is within `see_dist`, or the chosen one goes out
--   RUNNING  on the way
--   SUCCESS  within `safe_dist`
local seek = require("behaviours/shared/seeking")

local LIGHT_TAGS = { "lightsource" }

---@class FindLight: BehaviourNode
FindLight = Class(BehaviourNode, function(self, inst, see_dist, safe_dist)
    BehaviourNode._ctor(self, "FindLight")
    self.inst, self.see_dist, self.safe_dist, self.lastchecktime = inst, see_dist, safe_dist, 0
end)

---@return string
function FindLight:DBString()
    return "Stay near light " .. tostring(self.targ)
end

function FindLight:PickTarget()
    self.targ = GetClosestInstWithTag(LIGHT_TAGS, self.inst, self.see_dist)
    self.lastchecktime = GetTime()
end

local function still_shines(_, target)
    return target:HasTag("lightsource")
end

function FindLight:Visit()
    seek(self, still_shines)
end
