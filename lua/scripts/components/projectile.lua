---Flies at a target, and attacks it in the thrower's name on contact.
---@class Projectile
---@field owner table? The thrower, or the weapon that launched it.
---@field target table?
local Projectile = Class(function(self, inst)
    self.inst = inst
    self.hitdist, self.homing, self.cancatch = 1, true, false
    inst:AddTag("projectile")
end)

require("util/setters")(Projectile, {
    SetCanCatch = "cancatch",
    SetHitDist = "hitdist",
    SetHoming = "homing",
    SetLaunchOffset = "launchoffset",
    SetOnCaughtFn = "oncaught",
    SetOnHitFn = "onhit",
    SetOnMissFn = "onmiss",
    SetOnPreHitFn = "onprehit",
    SetOnThrownFn = "onthrown",
    SetRange = "range",
    SetSpeed = "speed",
    SetStimuli = "stimuli",
})

function Projectile:OnRemoveFromEntity()
    self:Stop()
    self.inst:RemoveTag("projectile")
end

---@return boolean
function Projectile:IsThrown()
    return self.target ~= nil
end

---@param point Vector3
function Projectile:RotateToTarget(point)
    self.inst:ForceFacePoint(point:Get())
end

---@param owner table
---@param target table
---@param attacker table? Who wields `owner`, if that is a weapon.
function Projectile:Throw(owner, target, attacker)
    local inst, offset = self.inst, self.launchoffset
    self.owner, self.target, self.attacker = owner, target, attacker
    self.start, self.dest = owner:GetPosition(), target:GetPosition()
    if attacker and offset then
        local x, y, z = inst.Transform:GetWorldPosition()
        local heading = attacker.Transform:GetRotation() * DEGREES
        inst.Transform:SetPosition(x + offset.x * math.cos(heading), y + offset.y, z - offset.x * math.sin(heading))
    end
    self:RotateToTarget(self.dest)
    inst.Physics:ClearCollidesWith(COLLISION.LIMITS)
    inst.Physics:SetMotorVel(self.speed, 0, 0)
    inst:AddTag("activeprojectile")
    inst:AddOrRemoveTag("catchable", self.cancatch)
    inst:StartUpdatingComponent(self)
    inst:PushEvent("onthrown", { thrower = owner, target = target })
    target:PushEvent("hostileprojectile", { thrower = owner, attacker = attacker, target = target })
    if self.onthrown then
        self.onthrown(inst, owner, target, attacker)
    end
end

function Projectile:Stop()
    local inst = self.inst
    self.owner, self.target, self.attacker = nil, nil, nil
    inst:RemoveTag("activeprojectile")
    inst:RemoveTag("catchable")
    inst:StopUpdatingComponent(self)
end

---Ends the flight, and returns who attacks and with what.
local function land(self)
    local owner, attacker, weapon = self.owner, self.attacker, self.inst
    if owner and owner.components.weapon and not owner.components.combat then
        local item = owner.components.inventoryitem
        attacker, weapon = attacker or (item and item:GetGrandOwner()), self.has_damage_set and weapon or owner
    end
    self:Stop()
    self.inst.Physics:Stop()
    return attacker or owner, weapon.components.weapon and weapon or nil
end

function Projectile:Hit(target)
    local inst = self.inst
    local attacker, weapon = land(self)
    if self.onprehit then
        self.onprehit(inst, attacker, target)
    end
    local combat = attacker and attacker:IsValid() and attacker.components.combat
    if combat then
        combat:DoAttack(target, weapon, inst, self.stimuli, nil, math.huge)
    end
    if self.onhit then
        self.onhit(inst, attacker, target)
    end
end

function Projectile:Miss(target)
    local attacker = land(self)
    if self.onmiss then
        self.onmiss(self.inst, attacker, target)
    end
end

function Projectile:Catch(catcher)
    if self.cancatch then
        land(self)
        if self.oncaught then
            self.oncaught(self.inst, catcher)
        end
    end
end

function Projectile:OnEntitySleep()
    if self.target then
        self:Miss(self.target)
    end
end

function Projectile:OnUpdate(dt)
    local inst, target = self.inst, self.target
    local present = target:IsValid() and not target:IsInLimbo()
    if self.range and inst:GetDistanceSqToPoint(self.start:Get()) > self.range ^ 2 then
        return self:Miss(target)
    end
    -- Half a tick's flight at least, or a fast shot would step over its target.
    local reach = math.max(self.hitdist, self.speed * dt / 2)
    if present and inst:IsNear(target, reach + target:GetPhysicsRadius(0)) then
        self:Hit(target)
    elseif present and self.homing then
        self.dest = target:GetPosition()
        self:RotateToTarget(self.dest)
    elseif (self.homing or not self.range) and inst:GetDistanceSqToPoint(self.dest:Get()) <= reach ^ 2 then
        self:Miss(target)
    end
end

return Projectile
