local Wrangler = require("util/wrangler")

---Updates each running brain when its tree next has something to do.
---@class BrainWrangler: Wrangler
BrainWrangler = Class(Wrangler, Wrangler._ctor)

function BrainWrangler:OnRemoveEntity(inst)
    if inst.brain then
        self:RemoveInstance(inst.brain)
    end
end

local function think(manager, brain)
    if brain.inst:IsAsleep() then
        return
    end
    brain:OnUpdate()
    local wait = brain:GetSleepTime()
    if not wait then
        manager:Hibernate(brain)
    elseif wait > FRAMES then
        manager:Sleep(brain, wait)
    end
end

---@param tick integer
function BrainWrangler:Update(tick)
    self:VisitDue(tick, think)
end

BrainManager = BrainWrangler()

---The base of every brain. A subclass builds `self.bt` in `OnStart`.
---@class Brain
---@field inst EntityScript
---@field bt? BT
---@field modpostinitfns? fun(brain: Brain)[] What `AddBrainPostInit` has added to the class.
Brain = Class(function(self)
    self.events, self.stopped, self.paused = {}, true, false
end)

function Brain:__tostring()
    return ("--brain--\nsleep time: %2.2f\n%s"):format(self:GetSleepTime() or 0, self.bt and tostring(self.bt) or "")
end

function Brain:_Start_Internal()
    if not self.stopped then
        return
    end
    if self.OnStart then
        self:OnStart()
    end
    self.stopped = false
    if not self.paused then
        BrainManager:AddInstance(self)
    end
    if self.OnInitializationComplete then
        self:OnInitializationComplete()
    end
    for _, hook in ipairs(self.modpostinitfns or {}) do
        hook(self)
    end
end

function Brain:_Stop_Internal()
    if self.stopped then
        return
    end
    self.stopped = true
    BrainManager:RemoveInstance(self)
    if self.OnStop then
        self:OnStop()
    end
    if self.bt then
        self.bt:Stop()
    end
end

---@param reason? string
function Brain:Start(reason)
    self.inst:RestartBrain(reason)
end

---@param reason? string
function Brain:Stop(reason)
    self.inst:StopBrain(reason)
end

---Suspends thinking, keeping the tree as it is.
function Brain:Pause()
    self.paused = true
    BrainManager:RemoveInstance(self)
end

function Brain:Resume()
    self.paused = false
    if not self.stopped then
        BrainManager:AddInstance(self)
    end
end

function Brain:OnUpdate()
    if self.DoUpdate then
        self:DoUpdate()
    end
    if self.bt then
        self.bt:Update()
    end
end

---Makes the brain think at the next chance.
function Brain:ForceUpdate()
    if self.bt then
        self.bt:ForceUpdate()
    end
    BrainManager:Wake(self)
end

---@return number? seconds
function Brain:GetSleepTime()
    if self.bt then
        return self.bt:GetSleepTime()
    end
    return 0
end

---@param fn fun(data: any) Replaces any earlier handler of the event.
function Brain:AddEventHandler(event, fn)
    self.events[event] = fn
end

function Brain:PushEvent(event, data)
    local handler = self.events[event]
    if handler then
        handler(data)
    end
end
