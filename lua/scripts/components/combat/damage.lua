-- Working out a blow, and taking one.
local modifiers = require("components/combat/modifiers")

local Damage = {}

---@param target table
---@param weapon table?
---@param multiplier number?
---@return number damage
---@return { planar: number }? special
function Damage:CalcDamage(target, weapon, multiplier)
    if target:HasTag("alwaysblock") then
        return 0
    end
    local inst, at_player = self.inst, target:HasTag("player")
    local damage = weapon and weapon.components.weapon:GetDamage(inst, target) or self.defaultdamage
    damage = damage * (self.damagemultiplier or 1) * self.externaldamagemultipliers:Get() * (multiplier or 1)
    if at_player and not weapon then
        damage = damage * (self.playerdamagepercent or 1)
    end
    if at_player and inst:HasTag("player") then
        damage = damage * (self.pvp_damagemod or 1)
    end
    if self.customdamagemultfn then
        damage = damage * (self.customdamagemultfn(inst, target, weapon, multiplier) or 1)
    end
    local by_type, special = modifiers.dealt(inst, target, weapon)
    return damage * by_type + (self.damagebonus or 0), special
end

---Passes a blow through armour to health. Returns the damage that got through, and what health made of it.
local function wound(self, attacker, damage, weapon, special)
    local inst, health = self.inst, self.inst.components.health
    local resistance, planar = modifiers.taken(inst, attacker, weapon, special)
    damage = damage * resistance
    if inst.components.inventory then
        damage = inst.components.inventory:ApplyDamage(damage, attacker, weapon)
    end
    damage = damage * self.externaldamagetakenmultipliers:Get()
    if inst.components.planarentity then
        damage = inst.components.planarentity:AbsorbDamage(damage, attacker, weapon, special)
    end
    damage = damage + planar
    if damage <= 0 or health:IsInvincible() then
        return damage, nil
    end

    local bonus = attacker and attacker.components.combat and attacker.components.combat.bonusdamagefn
    damage = damage + (bonus and bonus(attacker, inst, damage, weapon) or 0)
    local source = attacker == inst and weapon or attacker
    local cause = source and (source.nameoverride or source.prefab) or "NIL"
    local resolved = health:DoDelta(-damage, nil, cause, nil, attacker)
    if health:IsDead() then
        if attacker then
            attacker:PushEvent("killed", { victim = inst, attacker = attacker })
        end
        if self.onkilledbyother then
            self.onkilledbyother(inst, attacker)
        end
    end
    return damage, resolved and -resolved or damage
end

local function announce_hit(self, hit)
    local inst, attacker = self.inst, hit.attacker
    inst:PushEvent("attacked", hit)
    if self.onhitfn then
        self.onhitfn(inst, attacker, hit.damage)
    end
    if attacker == nil then
        return
    end
    attacker:PushEvent("onhitother", {
        target = inst,
        weapon = hit.weapon,
        stimuli = hit.stimuli,
        damage = hit.damage,
        damageresolved = hit.damageresolved,
        redirected = hit.redirected,
    })
    local onhitother = attacker.components.combat and attacker.components.combat.onhitotherfn
    if onhitother then
        onhitother(attacker, inst, hit.damage, hit.stimuli, hit.weapon, hit.damageresolved)
    end
end

---Takes a blow, pushing "attacked", or "blocked" if it does no harm.
---@param attacker table?
---@param damage number?
---@param weapon table?
---@param stimuli string?
---@param special { planar: number }?
---@return boolean landed
function Damage:GetAttacked(attacker, damage, weapon, stimuli, special)
    local inst, health = self.inst, self.inst.components.health
    if health and health:IsDead() then
        return true
    end
    self.lastattacker, self.lastwasattackedtime = attacker, GetTime()
    if self:TargetIs(attacker) then
        self.lastwasattackedbytargettime = self.lastwasattackedtime
    end

    local hit = { attacker = attacker, weapon = weapon, stimuli = stimuli, damage = damage, original_damage = damage }
    hit.redirected = self.redirectdamagefn and self.redirectdamagefn(inst, attacker, damage, weapon, stimuli) or nil
    hit.damageresolved = 0
    if hit.redirected and hit.redirected.components.combat then
        hit.redirected.components.combat:GetAttacked(attacker, damage, weapon, stimuli, special)
    elseif health and damage and not hit.redirected then
        hit.damage, hit.damageresolved = wound(self, attacker, damage, weapon, special)
    end

    if hit.damageresolved == nil then
        inst:PushEvent("blocked", { attacker = attacker, damage = hit.damage, original_damage = damage })
        return false
    end
    announce_hit(self, hit)
    return true
end

return Damage
