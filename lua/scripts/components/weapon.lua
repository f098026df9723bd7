---An item that sets its wielder's damage and adds to the wielder's reach.
---@class Weapon
---@field damage number|fun(inst: table, attacker: table, target: table): number
---@field attackwear number? Uses spent on each blow.
local Weapon = Class(function(self, inst)
    self.inst = inst
    self.damage = 10
    self.attackwearmultipliers = SourceModifierList(inst)
    inst:AddTag("weapon")
end)

require("util/setters")(Weapon, {
    SetAttackCallback = "onattack",
    SetDamage = "damage",
    SetOnAttack = "onattack",
    SetOnProjectileLaunch = "onprojectilelaunch",
    SetOnProjectileLaunched = "onprojectilelaunched",
    SetOverrideStimuliFn = "overridestimulifn",
    SetProjectile = "projectile",
    SetProjectileOffset = "projectile_offset",
})

function Weapon:OnRemoveFromEntity()
    self.inst:RemoveTag("weapon")
end

---@param attack number?
---@param hit number?
function Weapon:SetRange(attack, hit)
    self.attackrange, self.hitrange = attack, hit or attack
end

---@param multiplier number?
---@param wet_bonus number? Added to the multiplier against a wet target.
function Weapon:SetElectric(multiplier, wet_bonus)
    self.stimuli, self.electric_damage_mult, self.electric_wet_damage_mult = "electric", multiplier, wet_bonus
end

---@return boolean
function Weapon:CanRangedAttack()
    return self.projectile ~= nil
end

---@return number
function Weapon:GetDamage(attacker, target)
    return FunctionOrValue(self.damage, self.inst, attacker, target)
end

function Weapon:OnAttack(attacker, target, projectile)
    if self.onattack then
        self.onattack(self.inst, attacker, target, projectile)
    end
    local uses = self.inst:IsValid() and self.inst.components.finiteuses
    if uses and not uses:IgnoresCombatDurabilityLoss() then
        local skill = attacker and attacker.components.efficientuser
        uses:Use(
            (self.attackwear or 1)
                * self.attackwearmultipliers:Get()
                * (skill and skill:GetMultiplier(ACTIONS.ATTACK) or 1)
        )
    end
end

function Weapon:LaunchProjectile(attacker, target)
    if self.onprojectilelaunch then
        self.onprojectilelaunch(self.inst, attacker, target)
    end
    local shot, origin = SpawnPrefab(self.projectile), attacker:GetPosition()
    if self.projectile_offset then
        origin = origin + (target:GetPosition() - origin):GetNormalized() * self.projectile_offset
    end
    shot.Transform:SetPosition(origin:Get())
    if shot.components.projectile then
        shot.components.projectile:Throw(self.inst, target, attacker)
    else
        shot.components.complexprojectile:Launch(target:GetPosition(), attacker, self.inst)
    end
    if self.onprojectilelaunched then
        self.onprojectilelaunched(self.inst, attacker, target, shot)
    end
end

return Weapon
