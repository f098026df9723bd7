-- AvoidElectricFence: drops its target and runs from the fence field that last shocked it ("shocked_by_new_field").
--   FAILED   no field has shocked it
--   RUNNING  otherwise; BrainCommon.ElectricFencePanicTrigger decides for how long

---@class AvoidElectricFence: BehaviourNode
AvoidElectricFence = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "AvoidElectricFence")
    self.inst = inst
    inst._has_electric_fence_panic_trigger = true

    function self.shocked_by_field(_, field)
        self.run_angle = self:GetRunAngle(field)
    end
    function self.onelectrocutefn()
        if inst.brain then
            inst.brain:ForceUpdate()
        end
    end
    inst:ListenForEvent("shocked_by_new_field", self.shocked_by_field)
    inst:ListenForEvent("startelectrocute", self.onelectrocutefn)
end)

function AvoidElectricFence:__tostring()
    return "run angle " .. tostring(self.run_angle)
end

function AvoidElectricFence:OnStop()
    self.inst:RemoveEventCallback("shocked_by_new_field", self.shocked_by_field)
    self.inst:RemoveEventCallback("startelectrocute", self.onelectrocutefn)
end

---@param field { fences: EntityScript[] }
---@return number # degrees, opposite the mean bearing of the field's posts
function AvoidElectricFence:GetRunAngle(field)
    local sines, cosines = 0, 0
    for _, post in ipairs(field.fences) do
        local bearing = self.inst:GetAngleToPoint(post.Transform:GetWorldPosition()) * DEGREES
        sines, cosines = sines + math.sin(bearing), cosines + math.cos(bearing)
    end
    return (math.atan2(sines, cosines) / DEGREES + 180) % 360
end

function AvoidElectricFence:Visit()
    local components = self.inst.components
    if self.status == READY then
        self.status = self.run_angle and RUNNING or FAILED
        if self.run_angle and components.combat then
            components.combat:DropTarget()
        end
    end
    if self.status == RUNNING then
        components.locomotor:RunInDirection(self.run_angle)
    end
end
