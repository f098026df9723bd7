local call = require("components/shared/upkeep").call

---Something lobbed in an arc. It hits where it comes down.
---@class ComplexProjectile
local ComplexProjectile = Class(function(self, inst)
    self.inst = inst
    self.horizontalSpeed, self.gravity, self.usehigharc = 4, -9.81, true
    inst:AddTag("projectile")
    inst:AddTag("complexprojectile")
end)

require("util/setters")(ComplexProjectile, {
    SetGravity = "gravity",
    SetHorizontalSpeed = "horizontalSpeed",
    SetLaunchOffset = "launchoffset",
    SetOnHit = "onhitfn",
    SetOnLaunch = "onlaunchfn",
    SetOnUpdate = "onupdatefn",
    SetTargetOffset = "targetoffset",
})

---The angle at which a throw at this speed carries so far; 45 degrees if none does.
local function elevation(self, distance)
    local low = math.asin(math.min(1, distance * -self.gravity / self.horizontalSpeed ^ 2)) / 2
    return self.usehigharc and math.pi / 2 - low or low
end

---@param goal Vector3
---@param attacker EntityScript?
---@param weapon EntityScript?
function ComplexProjectile:Launch(goal, attacker, weapon)
    local inst = self.inst
    self.attacker, self.owningweapon = attacker, weapon or inst
    self.position = inst:GetPosition()
    local way = Vector3(goal.x - self.position.x, 0, goal.z - self.position.z)
    local angle = elevation(self, way:Length())
    self.velocity = way:GetNormalized() * (self.horizontalSpeed * math.cos(angle))
    self.velocity.y = self.horizontalSpeed * math.sin(angle)
    inst:ForceFacePoint(goal:Get())
    call(self.onlaunchfn, inst, attacker, goal)
    inst:AddTag("activeprojectile")
    inst:StartUpdatingComponent(self)
end

function ComplexProjectile:Cancel()
    self.inst:RemoveTag("activeprojectile")
    self.inst:StopUpdatingComponent(self)
end

---@param target EntityScript?
function ComplexProjectile:Hit(target)
    self:Cancel()
    call(self.onhitfn, self.inst, self.attacker, target)
end

function ComplexProjectile:OnUpdate(dt)
    if call(self.onupdatefn, self.inst) then
        return
    end
    self.velocity.y = self.velocity.y + self.gravity * dt
    self.position = self.position + self.velocity * dt
    self.inst.Transform:SetPosition(self.position.x, math.max(0, self.position.y), self.position.z)
    if self.position.y <= 0 then
        self:Hit()
    end
end

return ComplexProjectile
