-- Reach, and the delivery of a blow.
local Attacking = {}

local AREA_TAGS = { "_combat" }

---@return table?
function Attacking:GetWeapon()
    local inventory = self.inst.components.inventory
    local held = inventory and inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    return held and held.components.weapon and held or nil
end

local function with_weapon(self, field)
    local weapon = self:GetWeapon()
    return self[field] + (weapon and weapon.components.weapon[field] or 0)
end

---@return number
function Attacking:GetAttackRange()
    return with_weapon(self, "attackrange")
end

---@return number
function Attacking:GetHitRange()
    return self.temprange or with_weapon(self, "hitrange")
end

---@return number
function Attacking:CalcAttackRangeSq(target)
    return (self:GetAttackRange() + (target or self.target):GetPhysicsRadius(0)) ^ 2
end

---@return number
function Attacking:CalcHitRangeSq(target)
    return (self:GetHitRange() + (target or self.target):GetPhysicsRadius(0)) ^ 2
end

local function is_occupied(sg)
    return sg ~= nil and sg:HasStateTag("busy") and not sg:HasStateTag("hit")
end

---Whether an attack on the target could start now.
---@return boolean
function Attacking:CanAttack(target)
    if not self.canattack or self:InCooldown() or is_occupied(self.inst.sg) or not self:IsValidTarget(target) then
        return false
    end
    return self.ignorehitrange or self.inst:GetDistanceSqToInst(target) <= self:CalcAttackRangeSq(target)
end

---@return boolean in_reach
---@return boolean invalid
---@return boolean cooling
function Attacking:LocomotorCanAttack(reached, target)
    if not self:IsValidTarget(target) then
        return false, true, false
    end
    reached = reached or self.ignorehitrange or self.inst:GetDistanceSqToInst(target) <= self:CalcAttackRangeSq(target)
    return reached, not self.canattack, self:InCooldown() or is_occupied(self.inst.sg)
end

---Asks the stategraph to attack, with "doattack", if the target is in reach.
---@param target table?
---@return boolean attacking
function Attacking:TryAttack(target)
    target = target or self.target
    if self.inst.sg and self.inst.sg:HasStateTag("attack") then
        return true
    elseif not self:CanAttack(target) then
        return false
    end
    self.inst:PushEvent("doattack", { target = target })
    return true
end

---Swings, at the air if need be.
---@return boolean?
function Attacking:ForceAttack()
    if self.target and self:TryAttack() then
        return true
    end
    self.inst:PushEvent("doattack")
end

---Faces the target and starts the cooldown. Attack states call it on entry.
function Attacking:StartAttack()
    if self.forcefacing and self.target and self.target:IsValid() then
        self.inst:ForceFacePoint(self.target.Transform:GetWorldPosition())
    end
    self:RestartCooldown()
end

---@param target table?
---@param weapon table? A projectile reaches as far as it has flown.
---@return boolean
function Attacking:CanHitTarget(target, weapon)
    local inst = self.inst
    local opponent = target and target:IsValid() and not target:IsInLimbo() and target.components.combat
    if not (opponent and inst:IsValid() and opponent:CanBeAttacked(inst)) then
        return false
    end
    local projectile = weapon and weapon.components.projectile
    if projectile and weapon:IsNear(target, target:GetPhysicsRadius(0) + projectile.hitdist) then
        return true
    end
    local origin = self.temppos or inst:GetPosition()
    return self.ignorehitrange or target:GetDistanceSqToPoint(origin:Get()) <= self:CalcHitRangeSq(target)
end

local function shock_multiplier(target, weapon, stimuli)
    local arms, inventory = weapon and weapon.components.weapon, target.components.inventory
    if stimuli ~= "electric" or target:HasTag("electricdamageimmune") or (inventory and inventory:IsInsulated()) then
        return 1
    end
    local dry = arms and arms.electric_damage_mult or TUNING.ELECTRIC_DAMAGE_MULT
    local wet = arms and arms.electric_wet_damage_mult or TUNING.ELECTRIC_WET_DAMAGE_MULT
    return dry + (target:GetIsWet() and wet or 0)
end

local function splash(self, target, weapon, stimuli)
    if self.areahitrange and not self.areahitdisabled then
        self:DoAreaAttack(target, self.areahitrange, weapon, self.areahitcheck, stimuli, { "INLIMBO", "notarget" })
    end
end

---Sends a ranged weapon's shot on its way. Returns whether the weapon was one.
local function shoot(inst, target, weapon)
    if weapon.components.projectile then
        local missile = inst.components.inventory:DropItem(weapon, false)
        if missile then
            missile.components.projectile:Throw(inst, target)
        end
        return true
    elseif weapon.components.complexprojectile and not weapon.components.complexprojectile.ismeleeweapon then
        inst.components.inventory
            :DropItem(weapon, false).components.complexprojectile
            :Launch(target:GetPosition(), inst)
        return true
    elseif weapon.components.weapon:CanRangedAttack() then
        weapon.components.weapon:LaunchProjectile(inst, target)
        return true
    end
    return false
end

local function strike(self, target, weapon, projectile, stimuli, multiplier)
    local inst = self.inst
    if not self:CanHitTarget(target, projectile or weapon) then
        inst:PushEvent("onmissother", { target = target, weapon = weapon })
        return splash(self, projectile or inst, weapon, stimuli)
    end
    inst:PushEvent("onattackother", { target = target, weapon = weapon, projectile = projectile, stimuli = stimuli })
    if weapon and not projectile and shoot(inst, target, weapon) then
        return
    end
    local damage, special = self:CalcDamage(target, weapon, shock_multiplier(target, weapon, stimuli))
    target.components.combat:GetAttacked(inst, damage * (multiplier or 1), weapon, stimuli, special)
    if weapon and weapon:IsValid() then
        weapon.components.weapon:OnAttack(inst, target, projectile)
    end
    splash(self, target:IsValid() and target or inst, weapon, stimuli)
    self.lastdoattacktime = GetTime()
end

---Lands a blow, or misses if the target is out of reach. Attack states call it from their timelines.
---@param target table? The present target by default.
---@param weapon table? The held weapon by default.
---@param projectile table?
---@param stimuli string?
---@param multiplier number?
---@param range number? The reach of this blow alone.
---@param origin Vector3? Where this blow comes from.
function Attacking:DoAttack(target, weapon, projectile, stimuli, multiplier, range, origin)
    target, weapon = target or self.target, weapon or self:GetWeapon()
    local arms = weapon and weapon.components.weapon
    if arms and stimuli == nil then
        stimuli = arms.overridestimulifn and arms.overridestimulifn(weapon, self.inst, target) or arms.stimuli
    end
    self.temprange, self.temppos = range, origin
    strike(self, target, weapon, projectile, stimuli, multiplier)
    self.temprange, self.temppos = nil, nil
end

---Hits everything round `centre` but the centre itself and the attacker.
---@return integer hits
function Attacking:DoAreaAttack(centre, range, weapon, validfn, stimuli, excludetags)
    local inst, hits = self.inst, 0
    local x, y, z = centre.Transform:GetWorldPosition()
    for _, victim in ipairs(TheSim:FindEntities(x, y, z, range, AREA_TAGS, excludetags)) do
        if victim ~= centre and self:IsValidTarget(victim) and (validfn == nil or validfn(victim, inst)) then
            inst:PushEvent("onareaattackother", { target = victim, weapon = weapon, stimuli = stimuli })
            local damage, special = self:CalcDamage(victim, weapon, self.areahitdamagepercent)
            victim.components.combat:GetAttacked(inst, damage, weapon, stimuli, special)
            hits = hits + 1
        end
    end
    return hits
end

return Attacking
