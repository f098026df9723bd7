-- StandStill: stays put.
--   FAILED   `startfn` is false at the start, or `keepfn` turns false; either may be omitted
--   RUNNING  otherwise
local PERIOD = 0.5

---@class StandStill: BehaviourNode
StandStill = Class(BehaviourNode, function(self, inst, startfn, keepfn)
    BehaviourNode._ctor(self, "StandStill")
    self.inst, self.startfn, self.keepfn = inst, startfn, keepfn
end)

local function allows(test, inst)
    return test == nil or test(inst)
end

function StandStill:Visit()
    local inst = self.inst
    local active = self.status == RUNNING or (self.status == READY and allows(self.startfn, inst))
    self.status = active and allows(self.keepfn, inst) and RUNNING or FAILED
    if self.status == RUNNING then
        if inst.components.locomotor then
            inst.components.locomotor:Stop()
        end
        self:Sleep(PERIOD)
    end
end
