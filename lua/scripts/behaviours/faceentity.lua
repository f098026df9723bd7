-- FaceEntity: stands and watches the entity that `getfn` returns.
--   FAILED   it returns none, the entity vanishes, or `keepfn` turns false
--   RUNNING  watching
--   SUCCESS  after `timeout`, if there is one
local PERIOD = 0.5

---@class FaceEntity: BehaviourNode
FaceEntity = Class(BehaviourNode, function(self, inst, getfn, keepfn, timeout, customalert)
    BehaviourNode._ctor(self, "FaceEntity")
    self.inst, self.getfn, self.keepfn, self.timeout, self.customalert = inst, getfn, keepfn, timeout, customalert
    self.starttime = 0
end)

---@return boolean
function FaceEntity:HasLocomotor()
    return self.inst.components.locomotor ~= nil
end

local function watch(self)
    local sg = self.inst.sg
    if not sg then
        return
    end
    local alert = self.customalert or "alert"
    if sg:HasStateTag("idle") and not sg:HasStateTag("alert") and sg.sg.states[alert] then
        sg:GoToState(alert)
    end
    if sg:HasStateTag("canrotate") then
        self.inst:FacePoint(self.target.Transform:GetWorldPosition())
    end
end

function FaceEntity:Visit()
    if self.status == READY then
        self.target, self.starttime = self.getfn(self.inst), GetTime()
        self.status = self.target and RUNNING or FAILED
        if self.target and self:HasLocomotor() then
            self.inst.components.locomotor:Stop()
        end
    end

    if self.status ~= RUNNING then
        return
    elseif self.timeout and GetTime() - self.starttime > self.timeout then
        self.status = SUCCESS
    elseif self.target:IsValid() and self.keepfn(self.inst, self.target) then
        watch(self)
        self:Sleep(PERIOD)
    else
        self.status = FAILED
    end
end
