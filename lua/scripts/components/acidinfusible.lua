-- A creature that acid rain makes stronger or weaker, unless it is under cover.
local upkeep = require("components/shared/upkeep")

local KEY = "acidinfusion"
local COVER_EVENTS = { "gainrainimmunity", "loserainimmunity" }

local function reconsider(self)
    local is_covered = self.userainimmunity and self.inst.components.rainimmunity ~= nil
    local infused = TheWorld.state.isacidraining and not is_covered
    if infused ~= self.infused then
        self.infused = infused
        self[infused and "OnInfuse" or "OnUninfuse"](self)
    end
end

local function on_cover_changed(inst)
    reconsider(inst.components.acidinfusible)
end

---@class AcidInfusible
local AcidInfusible = Class(function(self, inst)
    self.inst, self.infused, self.userainimmunity, self.fxlevel = inst, false, true, 1
    self:WatchWorldState("isacidraining", reconsider)
    for _, event in ipairs(COVER_EVENTS) do
        inst:ListenForEvent(event, on_cover_changed)
    end
    self._initialize_task = TheWorld.state.isacidraining and inst:DoTaskInTime(0, on_cover_changed) or nil
end)

require("util/setters")(AcidInfusible, {
    SetDamageMultiplier = "damagemult",
    SetDamageTakenMultiplier = "damagetakenmult",
    SetFXLevel = "fxlevel",
    SetOnInfuseFn = "on_infuse_fn",
    SetOnUninfuseFn = "on_uninfuse_fn",
    SetSpeedMultiplier = "speedmult",
    SetUseRainImmunity = "userainimmunity",
})

function AcidInfusible:OnRemoveFromEntity()
    upkeep.cancel(self, "_initialize_task")
    self:StopWatchingWorldState("isacidraining", reconsider)
    for _, event in ipairs(COVER_EVENTS) do
        self.inst:RemoveEventCallback(event, on_cover_changed)
    end
    if self.infused then
        self:OnUninfuse()
    end
end

---@param multipliers { DAMAGE: number?, DAMAGE_TAKEN: number?, SPEED: number? }?
function AcidInfusible:SetMultipliers(multipliers)
    multipliers = multipliers or {}
    self.damagemult, self.damagetakenmult = multipliers.DAMAGE, multipliers.DAMAGE_TAKEN
    self.speedmult = multipliers.SPEED
end

---@return boolean
function AcidInfusible:IsInfused()
    return self.infused
end

local function scale(inst, damage, damage_taken, speed)
    local combat, locomotor = inst.components.combat, inst.components.locomotor
    if combat then
        combat.externaldamagemultipliers:SetModifier(inst, damage or 1, KEY)
        combat.externaldamagetakenmultipliers:SetModifier(inst, damage_taken or 1, KEY)
    end
    if locomotor then
        locomotor:SetExternalSpeedMultiplier(inst, KEY, speed or 1)
    end
end

function AcidInfusible:OnInfuse()
    scale(self.inst, self.damagemult, self.damagetakenmult, self.speedmult)
    upkeep.call(self.on_infuse_fn, self.inst)
end

function AcidInfusible:OnUninfuse()
    scale(self.inst)
    upkeep.call(self.on_uninfuse_fn, self.inst)
end

---@return string
function AcidInfusible:GetDebugString()
    return self.infused and "infused" or "not infused"
end

return AcidInfusible
