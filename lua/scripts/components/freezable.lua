-- Coldness builds up to `resistance`, and the entity goes NORMAL -> FROZEN -> THAWING -> NORMAL as it wears off.
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local NORMAL, FROZEN, THAWING = "NORMAL", "FROZEN", "THAWING"
local RECOVERY_TIME = 0.3
local MOST_EXTRA_RESISTANCE = 2.5
local RESISTANCE_DECAY_PERIOD = 30

local function on_attacked(inst, data)
    local self = inst.components.freezable
    if self:IsFrozen() then
        self.damagetotal = self.damagetotal + math.abs(data.damage or 0)
        if self.damagetotal >= self.damagetobreak then
            self:Unfreeze()
        end
    end
end

---@class Freezable
local Freezable = Class(function(self, inst)
    self.inst = inst
    self.state, self.coldness, self.resistance, self.wearofftime = NORMAL, 0, 1, 10
    self.damagetotal, self.damagetobreak = 0, 0
    self.fxdata, self.fxlevel = {}, 1
    inst:AddTag("freezable")
    inst:ListenForEvent("attacked", on_attacked)
end)

setters(Freezable, {
    SetResistance = "resistance",
    SetDefaultWearOffTime = "wearofftime",
    SetShatterFXLevel = "fxlevel",
    SetRedirectFn = "redirectfn",
})

---@return boolean # true while thawing too
function Freezable:IsFrozen()
    return self.state ~= NORMAL
end

---@return boolean
function Freezable:IsThawing()
    return self.state == THAWING
end

---@param prefab string
---@param offset Vector3
---@param followsymbol? string
function Freezable:AddShatterFX(prefab, offset, followsymbol)
    table.insert(self.fxdata, { prefab = prefab, x = offset.x, y = offset.y, z = offset.z, follow = followsymbol })
end

---Spawns those of the effects that exist: the game's own are purely visual and not in this library.
function Freezable:SpawnShatterFX()
    for _, entry in ipairs(self.fxdata) do
        if PrefabExists(entry.prefab) then
            self.inst:AddChild(SpawnPrefab(entry.prefab))
        end
    end
end

local function lose_resistance(_, self)
    self:SetExtraResist(self.extraresist - self.resistance * 0.1)
end

---Sets the resistance gained from being frozen repeatedly, which fades with time.
---@param resist number
function Freezable:SetExtraResist(resist)
    self.extraresist = math.min(math.max(0, resist), self.resistance * MOST_EXTRA_RESISTANCE)
    upkeep.cancel(self, "diminishingtask")
    if self.extraresist > 0 then
        self.diminishingtask = self.inst:DoTaskInTime(RESISTANCE_DECAY_PERIOD, lose_resistance, self)
    end
end

---@return number
function Freezable:ResolveResistance()
    return math.min(self.resistance + (self.extraresist or 0), self.resistance * MOST_EXTRA_RESISTANCE)
end

---@param t number
---@return number # `t`, shortened by extra resistance
function Freezable:ResolveWearOffTime(t)
    local hardened = self.extraresist and self.extraresist / (self.resistance * MOST_EXTRA_RESISTANCE) or 0
    return t * math.max(0.1, 1 - hardened)
end

local function wear_off(_, self)
    self.wearofftask = nil
    if self.state == FROZEN then
        self:Thaw()
    elseif self.state == THAWING then
        self:Unfreeze()
    else
        self.coldness = math.max(0, self.coldness - 1)
        if self.coldness > 0 then
            self:StartWearingOff()
        end
    end
end

---@param wearofftime? number
function Freezable:StartWearingOff(wearofftime)
    upkeep.cancel(self, "wearofftask")
    self.wearofftask = self.inst:DoTaskInTime(self:ResolveWearOffTime(wearofftime or self.wearofftime), wear_off, self)
end

---@return number?
function Freezable:GetTimeToWearOff()
    return self.wearofftask and GetTaskRemaining(self.wearofftask)
end

---@param coldness number negative to warm it
---@param freezetime? number
---@param nofreeze? boolean chill it to just short of freezing at most
function Freezable:AddColdness(coldness, freezetime, nofreeze)
    if upkeep.call(self.redirectfn, self.inst, coldness, freezetime, nofreeze) then
        return
    end
    self.coldness = math.max(0, self.coldness + coldness)
    if coldness <= 0 then
        return
    end
    local limit, sg = self:ResolveResistance(), self.inst.sg
    if self:IsFrozen() then
        self:Freeze(freezetime)
    elseif self.coldness < limit then
        self:StartWearingOff()
    elseif nofreeze or (sg and sg:HasStateTag("nofreeze")) then
        self.coldness = math.max(0, limit - 0.1)
        self:StartWearingOff()
    else
        self:Freeze(freezetime)
    end
end

---@param freezetime? number
function Freezable:Freeze(freezetime)
    local inst = self.inst
    if not inst.entity:IsVisible() or upkeep.is_dead(inst) then
        return
    end
    local before = self.state
    upkeep.call(self.onfreezefn, inst)
    self.state = FROZEN
    self:StartWearingOff(freezetime)
    inst:StopBrain("frozen")
    if inst.components.combat then
        inst.components.combat:SetTarget(nil)
    end
    if inst.components.locomotor then
        inst.components.locomotor:Stop()
    end
    if before ~= FROZEN then
        inst:PushEvent("freeze")
        if self.diminishingreturns then
            self:SetExtraResist((self.extraresist or 0) + self.resistance * 0.25)
        end
    end
end

---@param thawtime? number
function Freezable:Thaw(thawtime)
    if self:IsFrozen() and not upkeep.is_dead(self.inst) then
        self.state, self.coldness = THAWING, 0
        self.inst:PushEvent("onthaw")
        self:StartWearingOff(thawtime)
    end
end

---Returns to normal without events.
function Freezable:Reset()
    local was_frozen = self:IsFrozen()
    self.state, self.coldness, self.damagetotal = NORMAL, 0, 0
    upkeep.cancel(self, "wearofftask")
    if was_frozen and not upkeep.is_dead(self.inst) then
        self.inst:RestartBrain("frozen")
    end
end

function Freezable:Unfreeze()
    if not self:IsFrozen() then
        return
    end
    local inst = self.inst
    self:Reset()
    self:SpawnShatterFX()
    if not upkeep.is_dead(inst) then
        inst:PushEvent("unfreeze")
        if inst.components.combat then
            inst.components.combat:BlankOutAttacks(RECOVERY_TIME)
        end
    end
end

function Freezable:OnSave()
    return (self.extraresist or 0) > 0 and { extraresist = self.extraresist } or nil
end

function Freezable:OnLoad(data)
    if data.extraresist then
        self:SetExtraResist(data.extraresist)
    end
end

---Inert: nothing is drawn.
function Freezable:UpdateTint() end

function Freezable:OnRemoveFromEntity()
    self:Reset()
    upkeep.cancel(self, "diminishingtask")
    self.inst:RemoveEventCallback("attacked", on_attacked)
    self.inst:RemoveTag("freezable")
end

---@return string
function Freezable:GetDebugString()
    return ("%s: %.2f / %.2f"):format(self.state, self.coldness, self:ResolveResistance())
end

return Freezable
