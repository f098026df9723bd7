-- Decides which stategraphs or brains update on a tick. One that is waiting costs nothing until its tick comes.

local floor = math.floor
local NEVER = math.huge
local TOLERANCE = 1e-6

---@class Wrangler
---@field instances table<table, number> The tick on which each is next due.
local Wrangler = Class(function(self)
    self.instances, self.tickwaiters = {}, {}
    self.begun, self.finished = GetTick(), GetTick()
end)

local function book(self, instance, tick)
    self.instances[instance] = tick
    local waiters = self.tickwaiters[tick]
    if waiters then
        waiters[#waiters + 1] = instance
    else
        self.tickwaiters[tick] = { instance }
    end
end

---@param hibernate? boolean
function Wrangler:AddInstance(instance, hibernate)
    self.instances[instance] = NEVER
    if not hibernate then
        self:Wake(instance)
    end
end

function Wrangler:RemoveInstance(instance)
    self.instances[instance] = nil
end

---Updates the instance at the next chance.
function Wrangler:Wake(instance)
    local due = self.instances[instance]
    if due and due > self.begun + 1 then
        book(self, instance, self.begun + 1)
    end
end

---Leaves the instance alone until `Wake`.
function Wrangler:Hibernate(instance)
    if self.instances[instance] then
        self.instances[instance] = NEVER
    end
end

---Leaves the instance alone until the first tick after the time has passed.
---@param seconds number
function Wrangler:Sleep(instance, seconds)
    local tick, due = GetTick() + floor(seconds / FRAMES + TOLERANCE) + 1, self.instances[instance]
    if due and due ~= tick then
        book(self, instance, tick)
    end
end

---Visits each instance that is due. Each stays due every tick unless the visit says otherwise.
---@param now integer
---@param visit fun(wrangler: Wrangler, instance: table)
function Wrangler:VisitDue(now, visit)
    local instances = self.instances
    self.begun = now
    -- There is more than one list only when an error cut an earlier tick short.
    for tick = self.finished + 1, now do
        local waiters = self.tickwaiters[tick]
        for place = 1, waiters and #waiters or 0 do
            local instance = waiters[place]
            if instances[instance] == tick then
                book(self, instance, now + 1)
                visit(self, instance)
            end
        end
        self.tickwaiters[tick], self.finished = nil, tick
    end
end

return Wrangler
