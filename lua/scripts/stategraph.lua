local Wrangler = require("util/wrangler")
require("stategraph/definitions")
require("stategraph/instance")

---Updates each stategraph when its state has something to do, and then delivers the tick's events.
---@class StateGraphWrangler: Wrangler
StateGraphWrangler = Class(Wrangler, function(self)
    Wrangler._ctor(self)
    self.haveEvents, self.eventqueue = {}, {}
end)

StateGraphWrangler.OnEnterNewState = Wrangler.Wake
StateGraphWrangler.OnSetTimeout = Wrangler.Wake

---@return boolean accepted False for a stategraph that is stopped.
function StateGraphWrangler:OnPushEvent(sg)
    if not self.instances[sg] then
        return false
    elseif not self.haveEvents[sg] then
        self.haveEvents[sg], self.eventqueue[#self.eventqueue + 1] = true, sg
    end
    return true
end

function StateGraphWrangler:OnRemoveEntity(inst)
    if inst.sg then
        self:RemoveInstance(inst.sg)
    end
end

---Events that these raise on stategraphs already served wait for the next tick.
function StateGraphWrangler:UpdateEvents()
    local queue = self.eventqueue
    local count = #queue
    if count == 0 then
        return
    end
    for place = 1, count do
        local sg = queue[place]
        self.haveEvents[sg] = nil
        if self.instances[sg] then
            sg:HandleEvents()
        end
    end
    self.eventqueue = {}
    for place = count + 1, #queue do
        self.eventqueue[place - count] = queue[place]
    end
end

local function update(manager, sg)
    local visit = sg.statemem
    local wait = sg:Update()
    if sg.statemem ~= visit then
        return -- a new state gets its first update on the next tick
    elseif not wait then
        manager:Hibernate(sg)
    elseif wait > 0 then
        manager:Sleep(sg, wait)
    end
end

---@param tick integer
function StateGraphWrangler:Update(tick)
    self:VisitDue(tick, update)
    self:UpdateEvents()
end

SGManager = StateGraphWrangler()
