-- Panic: dashes about, changing direction two to four times a second.
--   RUNNING  always
local SHORTEST_DASH = 0.25

---@class Panic: BehaviourNode
Panic = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "Panic")
    self.inst, self.waittime = inst, 0
end)

function Panic:PickNewDirection()
    self.inst.components.locomotor:RunInDirection(360 * math.random())
    self.waittime = GetTime() + SHORTEST_DASH * (1 + math.random())
end

function Panic:Visit()
    if self.status == READY or GetTime() > self.waittime then
        self:PickNewDirection()
    end
    self.status = RUNNING
    self:Sleep(self.waittime - GetTime())
end
