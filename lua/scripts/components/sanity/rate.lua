-- What moves sanity over time: clothes, wetness, darkness and the auras of things nearby.
local Rate = {}

local AURA_TAGS, NOT_AURA_TAGS = { "sanityaura" }, { "FX", "NOCLICK", "DECOR", "INLIMBO" }

for method, sources in pairs({
    SetFullAuraImmunity = "sanity_aura_immune_sources",
    SetLightDrainImmune = "light_drain_immune_sources",
    SetNegativeAuraImmunity = "neg_aura_immune_sources",
    SetPlayerGhostImmunity = "player_ghost_immune_sources",
}) do
    Rate[method] = function(self, immune, source)
        self[sources]:SetModifier(source or self.inst, immune)
    end
end

---Ignores the auras of entities with a tag.
function Rate:AddSanityAuraImmunity(tag)
    self.sanity_aura_immunities[tag] = true
end

function Rate:RemoveSanityAuraImmunity(tag)
    self.sanity_aura_immunities[tag] = nil
end

---@return number
function Rate:GetAuraMultipliers()
    return self.neg_aura_mult * self.neg_aura_modifiers:Get()
end

local function from_clothes(self)
    local inst, total = self.inst, self.dapperness
    if inst.components.inventory then
        inst.components.inventory:ForEachEquipment(function(item)
            local equippable, own = item.components.equippable, self.get_equippable_dappernessfn
            total = total + (own and own(inst, equippable) or equippable:GetDapperness(inst, self.no_moisture_penalty))
        end)
    end
    return total * self.dapperness_mult * TUNING.SANITY_DAPPERNESS
end

local function from_wetness(self)
    local moisture = not self.no_moisture_penalty and self.inst.components.moisture
    return moisture and moisture:GetMoisturePercent() ^ 2 * TUNING.MOISTURE_SANITY_PENALTY_MAX or 0
end

local function from_darkness(self)
    if self.light_drain_immune_sources:Get() then
        return 0
    elseif TheWorld.state.isday and not TheWorld:HasTag("cave") then
        return TUNING.SANITY_DAY_GAIN
    end
    local drain = self.inst:IsLightGreaterThan(TUNING.SANITY_HIGH_LIGHT) and TUNING.SANITY_NIGHT_LIGHT
        or self.inst:IsLightGreaterThan(TUNING.SANITY_LOW_LIGHT) and TUNING.SANITY_NIGHT_MID
        or TUNING.SANITY_NIGHT_DARK
    return drain * self.night_drain_mult
end

local function felt(self, source)
    for tag in pairs(self.sanity_aura_immunities) do
        if source:HasTag(tag) then
            return 0
        end
    end
    local aura = source.components.sanityaura:GetAura(self.inst)
    if aura >= 0 then
        return aura
    end
    aura = self.neg_aura_absorb > 0 and -aura * self.neg_aura_absorb or aura
    return aura < 0 and self.neg_aura_immune_sources:Get() and 0 or aura * self:GetAuraMultipliers()
end

local function from_auras(self)
    local total, range = 0, self.sanity_aura_immune_sources:Get() and 0 or TUNING.SANITY_AURA_SEACH_RANGE
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _, source in ipairs(range > 0 and TheSim:FindEntities(x, y, z, range, AURA_TAGS, NOT_AURA_TAGS) or {}) do
        if source ~= self.inst and source.components.sanityaura then
            total = total + felt(self, source)
        end
    end
    return total
end

---@param dt number
function Rate:Recalc(dt)
    local rate = from_clothes(self) + from_wetness(self) + from_darkness(self) + from_auras(self)
    rate = rate + self.externalmodifiers:Get() + (self.custom_rate_fn and self.custom_rate_fn(self.inst, dt) or 0)
    self.rate = rate * self.rate_modifier
    self:DoDelta(self.rate * dt, true)
end

---@param dt number
function Rate:OnUpdate(dt)
    local inst, health = self.inst, self.inst.components.health
    if self.ignore or (health and health:IsInvincible()) or (inst.sg and inst.sg:HasStateTag("sleeping")) then
        self.rate = 0
    else
        self:Recalc(dt)
    end
end

return Rate
