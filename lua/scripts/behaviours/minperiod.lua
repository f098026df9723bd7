-- MinPeriod: lets its child succeed at most once every `minperiod` seconds.
--   FAILED   too soon after the last success (or after creation, unless `immediate`)
--   Otherwise its status is its child's.

---@class MinPeriod: BehaviourNode
MinPeriod = Class(BehaviourNode, function(self, inst, minperiod, immediate, child)
    BehaviourNode._ctor(self, "MinPeriod", { child })
    self.inst, self.minperiod = inst, minperiod
    self.lastsuccesstime = not immediate and GetTime() or nil
end)

local function time_to_wait(self)
    return self.lastsuccesstime and self.minperiod - (GetTime() - self.lastsuccesstime) or 0
end

function MinPeriod:Visit()
    if self.status == READY and time_to_wait(self) > 0 then
        self.status = FAILED
        return
    end
    local child = self.children[1]
    child:Visit()
    self.status = child.status
    if self.status == SUCCESS then
        self.lastsuccesstime = GetTime()
    end
end

---@return string
function MinPeriod:DBString()
    local wait = time_to_wait(self)
    return ("%s (min period is %2.2f)"):format(wait > 0 and ("Waiting for %2.2f"):format(wait) or "OK", self.minperiod)
end
