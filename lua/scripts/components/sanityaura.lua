---Cheers or unsettles those nearby, less with the square of the distance.
---@class SanityAura
---@field aura number Sanity a second, at close quarters.
---@field aurafn (fun(inst: EntityScript, observer: EntityScript): number)?
---@field fallofffn (fun(inst: EntityScript, observer: EntityScript, distsq: number): number)? The divisor.
---@field max_distsq number?
local SanityAura = Class(function(self, inst)
    self.inst = inst
    self.aura = 0
    inst:AddTag("sanityaura")
end)

function SanityAura:OnRemoveFromEntity()
    self.inst:RemoveTag("sanityaura")
end

---@return number
function SanityAura:GetBaseAura(observer)
    return self.aurafn and self.aurafn(self.inst, observer) or self.aura
end

---@return number
function SanityAura:GetAura(observer)
    local distsq = observer:GetDistanceSqToInst(self.inst)
    if distsq > (self.max_distsq or TUNING.SANITY_EFFECT_RANGE ^ 2) then
        return 0
    end
    local falloff = self.fallofffn and self.fallofffn(self.inst, observer, distsq) or distsq
    return self:GetBaseAura(observer) / math.max(1, falloff)
end

return SanityAura
