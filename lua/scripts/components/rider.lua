-- Rides a saddled creature. The mount leaves the scene and travels as the rider's child, lending it its speed.

---@class Rider
local Rider = Class(function(self, inst)
    self.inst = inst
    self.riding = false
    function self._onSaddleChanged(_, data)
        self.saddle = data.saddle
        local bonus = data.saddle and data.saddle.components.saddler:GetBonusSpeedMult() or 1
        inst.components.locomotor:SetExternalSpeedMultiplier(inst, "saddle", bonus)
    end
    function self._onthrown()
        self:ActualDismount()
    end
end)

---@return boolean
function Rider:IsRiding()
    return self.riding
end

---@return EntityScript?
function Rider:GetMount()
    return self.mount
end

---@return EntityScript?
function Rider:GetSaddle()
    return self.saddle
end

local function track(self, method, mount)
    local inst = self.inst
    inst[method](inst, "saddlechanged", self._onSaddleChanged, mount)
    inst[method](inst, "death", self._onthrown, mount)
    inst[method](inst, "death", self._onthrown)
    inst[method](inst, "bucked", self._onthrown)
end

function Rider:StartTracking(mount)
    track(self, "ListenForEvent", mount)
end

function Rider:StopTracking(mount)
    track(self, "RemoveEventCallback", mount)
end

---@param target EntityScript
function Rider:Mount(target)
    local inst, rideable = self.inst, target.components.rideable
    if self.riding or rideable == nil or rideable:IsBeingRidden() then
        return
    elseif not (rideable:TestObedience() and rideable:TestRider(inst)) then
        local refusal = { rider = inst, rideable = target }
        inst:PushEvent("refusedmount", refusal)
        target:PushEvent("refusedrider", refusal)
        return
    end
    inst.Physics:Teleport(target.Transform:GetWorldPosition())
    inst:AddChild(target)
    target.Transform:SetPosition(0, 0, 0)
    target:RemoveFromScene()
    self.riding, self.mount = true, target
    self._onSaddleChanged(target, rideable)
    self:StartTracking(target)
    rideable:SetRider(inst)
    inst:PushEvent("mounted", { target = target })
end

---@return EntityScript? mount
function Rider:ActualDismount()
    local inst, mount = self.inst, self.mount
    if mount then
        self:StopTracking(mount)
        self.riding, self.mount = false, nil
        self._onSaddleChanged(mount, {})
        inst:RemoveChild(mount)
        mount:ReturnToScene()
        mount.Physics:Teleport(inst.Transform:GetWorldPosition())
        mount.components.rideable:SetRider(nil)
        inst:PushEvent("dismounted", { target = mount })
    end
    return mount
end

function Rider:Dismount()
    self.inst:PushEvent("dismount")
    self:ActualDismount()
end

Rider.OnRemoveFromEntity = Rider.ActualDismount

function Rider:OnSave()
    local mount = self.mount
    return mount and mount.components.rideable:ShouldSave() and { mount = mount:GetSaveRecord() } or nil
end

function Rider:OnLoad(data)
    local mount = data.mount and SpawnSaveRecord(data.mount)
    if mount then
        mount.Transform:SetPosition(self.inst.Transform:GetWorldPosition())
        self:Mount(mount)
    end
end

return Rider
