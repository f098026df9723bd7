-- Takes an entity through `stages`, each { name, time, fn, pregrowfn, growfn }.
-- A sleeping entity has no task unless `growoffscreen` is set; it catches up when it wakes.
local upkeep = require("components/shared/upkeep")

local DEFAULT_STAGE_TIME = 10

---@class Growable
local Growable = Class(function(self, inst)
    self.inst = inst
    self.stage, self.pausereasons = 1, {}
end)

local function on_due(_, self)
    self.task = nil
    self:DoGrowth()
end

local function is_dormant(self)
    return not self.growoffscreen and self.inst:IsAsleep()
end

local function time_left(self)
    return self.pausedremaining or (self.targettime and self.targettime - GetTime())
end

---@param time number
function Growable:StartGrowingTask(time)
    upkeep.cancel(self, "task")
    if not is_dormant(self) then
        self.task = self.inst:DoTaskInTime(math.max(0, time), on_due, self)
    end
end

local function set_time_left(self, time)
    self:StopGrowing()
    if next(self.pausereasons) then
        self.pausedremaining = time
    else
        self.targettime = GetTime() + time
        self:StartGrowingTask(time)
    end
end

---@param time? number the stage's own time by default
function Growable:StartGrowing(time)
    self:StopGrowing()
    local stage = self:GetCurrentStageData()
    if not stage then
        return
    end
    if not time then
        time = stage.time == nil and DEFAULT_STAGE_TIME or FunctionOrValue(stage.time, self.inst, self.stage, stage)
    end
    if time then
        local spring = self.springgrowth and TheWorld.state.isspring
        set_time_left(self, time * (spring and TUNING.SPRING_GROWTH_MODIFIER or 1))
    end
end

function Growable:StopGrowing()
    upkeep.cancel(self, "task")
    self.targettime, self.pausedremaining = nil, nil
end

---@return integer
function Growable:GetStage()
    return self.stage
end

---@return table?
function Growable:GetCurrentStageData()
    return self.stages and self.stages[self.stage]
end

---@return integer
function Growable:GetNextStage()
    if self.stage < #self.stages then
        return self.stage + 1
    end
    return self.loopstages and (self.loopstages_start or 1) or #self.stages
end

---@return boolean
function Growable:IsGrowing()
    return self.targettime ~= nil
end

---@return boolean
function Growable:IsPaused()
    return self.pausedremaining ~= nil
end

---@param stage integer
function Growable:SetStage(stage)
    self.stage = math.min(stage, #self.stages)
    local data = self:GetCurrentStageData()
    upkeep.call(data and data.fn, self.inst, self.stage, data)
end

---Moves on to the next stage now.
---@param skipgrownfn? boolean
---@return boolean # false if it was not growing
function Growable:DoGrowth(skipgrownfn)
    if not time_left(self) then
        return false
    end
    local inst, stage = self.inst, self:GetNextStage()
    local data = self.stages[stage]
    self:StopGrowing()
    upkeep.call(data.pregrowfn, inst, stage, data)
    if not self.growonly then
        self:SetStage(stage)
    end
    upkeep.call(inst:IsValid() and not skipgrownfn and data.growfn, inst, stage, data)
    if inst:IsValid() and inst.components.growable == self and (self.loopstages or self.stage < #self.stages) then
        self:StartGrowing()
    end
    return true
end

---@param doer EntityScript?
---@return boolean
function Growable:DoMagicGrowth(doer)
    return upkeep.call(self.domagicgrowthfn, self.inst, doer) or false
end

---@param reason? any growth resumes when every reason has been withdrawn
function Growable:Pause(reason)
    local left = time_left(self)
    if left then
        self:StopGrowing()
        self.pausedremaining = left
    end
    if reason then
        self.pausereasons[reason] = true
    end
end

---@param reason? any
---@return boolean? # true if growth resumed
function Growable:Resume(reason)
    if reason then
        self.pausereasons[reason] = nil
    end
    if self.pausedremaining and not next(self.pausereasons) then
        set_time_left(self, self.pausedremaining)
        return true
    end
end

---@param extra_time number
function Growable:ExtendGrowTime(extra_time)
    if self.pausedremaining then
        self.pausedremaining = self.pausedremaining + extra_time
    elseif self.targettime then
        set_time_left(self, time_left(self) + extra_time)
    end
end

---@param dt number
function Growable:LongUpdate(dt)
    if not self.targettime then
        return
    end
    local left = time_left(self) - dt
    while left <= 0 and not is_dormant(self) do
        self:DoGrowth()
        if not self.targettime or time_left(self) <= 0 then
            return
        end
        left = left + time_left(self)
    end
    set_time_left(self, left)
end

function Growable:OnEntitySleep()
    if not self.growoffscreen then
        upkeep.cancel(self, "task")
    end
end

function Growable:OnEntityWake()
    if not self.task then
        self:LongUpdate(0)
    end
end

function Growable:OnSave()
    local left = time_left(self)
    return { stage = self.stage, time = left and math.max(0, left), sleeptime = left and left < 0 and -left or nil }
end

function Growable:OnLoad(data)
    self:SetStage(data.stage or 1)
    self:StopGrowing()
    if data.time then
        set_time_left(self, data.time - (data.sleeptime or 0))
    end
end

Growable.OnRemoveFromEntity = Growable.StopGrowing

---@return string
function Growable:GetDebugString()
    local left = time_left(self)
    local progress = left and ("%s, %.2f s left"):format(self:IsPaused() and "paused" or "growing", left)
        or "not growing"
    return ("Stage %d, %s"):format(self.stage, progress)
end

return Growable
