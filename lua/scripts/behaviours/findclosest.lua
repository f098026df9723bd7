-- FindClosest: runs to the nearest entity with the given tags.
--   FAILED   none is within `see_dist`, or the chosen one vanishes or its tags stop matching
--   RUNNING  on the way
--   SUCCESS  within `safe_dist`
local seek = require("behaviours/shared/seeking")

local function as_list(tags)
    return type(tags) == "string" and { tags } or tags
end

---@class FindClosest: BehaviourNode
FindClosest = Class(BehaviourNode, function(self, inst, see_dist, safe_dist, tags, exclude_tags, one_of_tags)
    BehaviourNode._ctor(self, "FindClosest")
    self.inst, self.see_dist, self.safe_dist, self.lastchecktime = inst, see_dist, safe_dist, 0
    self.tags, self.exclude_tag, self.one_of_tags = as_list(tags), as_list(exclude_tags), as_list(one_of_tags)
end)

---@return string
function FindClosest:DBString()
    return "Stay near target " .. tostring(self.targ)
end

function FindClosest:PickTarget()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local found = TheSim:FindEntities(x, y, z, self.see_dist, self.tags, self.exclude_tag, self.one_of_tags)
    self.targ = found[found[1] == self.inst and 2 or 1]
    self.lastchecktime = GetTime()
end

local function still_fits(self, target)
    return (not self.tags or target:HasTags(self.tags))
        and not (self.exclude_tag and target:HasOneOfTags(self.exclude_tag))
        and (not self.one_of_tags or target:HasOneOfTags(self.one_of_tags))
end

function FindClosest:Visit()
    seek(self, still_fits)
end
