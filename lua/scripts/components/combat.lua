local BATTLE_CRY_PAUSE, BATTLE_CRY_VARIANCE = 5, 3

---Lets an entity pick targets, attack and be attacked.
---@class Combat
---@field target table?
---@field lastattacker table?
---@field damagemultiplier number?
---@field playerdamagepercent number?
local Combat = Class(function(self, inst)
    self.inst = inst
    self.canattack, self.forcefacing, self.battlecryenabled = true, true, true
    self.attackrange, self.hitrange = 3, 3
    self.defaultdamage, self.min_attack_period = 0, 4
    self.lastwasattackedtime, self.lastwasattackedbytargettime = 0, 0
    -- So nothing attacks in the first moments of a world.
    self.laststartattacktime = 0
    self.hiteffectsymbol = "marker"
    self.externaldamagemultipliers = SourceModifierList(inst)
    self.externaldamagetakenmultipliers = SourceModifierList(inst)
    self.losetargetcallback = function()
        self:DropTarget()
    end
end)

require("util/include")(
    Combat,
    "components/combat/attacking",
    "components/combat/damage",
    "components/combat/eligibility",
    "components/combat/targeting"
)

require("util/setters")(Combat, {
    SetAttackPeriod = "min_attack_period",
    SetCanSuggestTargetFn = "cansuggesttargetfn",
    SetDefaultDamage = "defaultdamage",
    SetHurtSound = "hurtsound",
    SetNoAggroTags = "forbiddenaggrotags",
    SetOnHit = "onhitfn",
    SetPlayerStunlock = "playerstunlock",
    SetShouldAggroFn = "shouldaggrofn",
})

---@param attack number How near the entity must be to start an attack.
---@param hit number? How near it must still be when the blow lands.
function Combat:SetRange(attack, hit)
    self.attackrange, self.hitrange = attack, hit or attack
end

---Makes each blow hit the target's neighbours too.
---@param range number?
---@param percent number?
---@param check (fun(victim: table, inst: table): boolean)?
function Combat:SetAreaDamage(range, percent, check)
    self.areahitrange, self.areahitcheck = range, check
    self.areahitdamagepercent = range and (percent or 1)
end

---@param enable boolean
function Combat:EnableAreaDamage(enable)
    self.areahitdisabled = enable == false
end

---@return number seconds
function Combat:GetCooldown()
    local started = self.laststartattacktime
    return started and math.max(0, started + self.min_attack_period - GetTime()) or 0
end

---@return boolean
function Combat:InCooldown()
    return self:GetCooldown() > 0
end

function Combat:ResetCooldown()
    self.laststartattacktime = nil
end

Combat.CancelAttack = Combat.ResetCooldown

function Combat:RestartCooldown()
    self.laststartattacktime = GetTime()
end

---@param seconds number
function Combat:OverrideCooldown(seconds)
    self.laststartattacktime = GetTime() + seconds - self.min_attack_period
end

---@param seconds number How long the entity cannot attack.
function Combat:BlankOutAttacks(seconds)
    if self.blanktask then
        self.blanktask:Cancel()
    end
    self.canattack = false
    self.blanktask = self.inst:DoTaskInTime(seconds, function()
        self.canattack, self.blanktask = true, nil
    end)
end

---@return number
function Combat:GetLastAttackedTime()
    return self.lastwasattackedtime
end

local function silence()
    return nil
end

-- A prefab that talks replaces these, to return a line, or the name of a table in STRINGS and an index.
Combat.GetBattleCryString = silence
Combat.GetGiveUpString = silence

---@param now number?
function Combat:ResetBattleCryCooldown(now)
    local pause = (self.battlecryinterval or BATTLE_CRY_PAUSE) + math.random() * BATTLE_CRY_VARIANCE
    self.nextbattlecrytime = (now or GetTime()) + pause
end

---Shouts or taunts, at most once every few seconds.
function Combat:BattleCry()
    if not self.battlecryenabled or (self.nextbattlecrytime and GetTime() <= self.nextbattlecrytime) then
        return
    end
    self:ResetBattleCryCooldown()
    local talker, sg = self.inst.components.talker, self.inst.sg
    if talker then
        local cry, index = self:GetBattleCryString(self.target)
        if index then
            talker:Chatter(cry, index, 2)
        elseif cry then
            talker:Say(cry, 2)
        end
    elseif sg and sg:HasState("taunt") and not sg:HasStateTag("busy") then
        sg:GoToState("taunt")
    end
end

---@return string
function Combat:GetDebugString()
    return string.format(
        "target: %s, damage: %g, cooldown: %.2f",
        tostring(self.target),
        self.defaultdamage,
        self:GetCooldown()
    )
end

return Combat
