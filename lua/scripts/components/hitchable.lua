-- A creature that can be tied to a post (see components/hitcher). It breaks loose to fight.

local function break_loose(inst)
    inst.components.hitchable:Unhitch()
end

local function mirror_tag(self, free)
    self.inst:AddOrRemoveTag("hitched", not free)
end

---@class Hitchable
local Hitchable = Class(function(self, inst)
    self.inst = inst
    self.canbehitched = true
end, nil, { canbehitched = mirror_tag })

---@param target EntityScript the post
function Hitchable:SetHitched(target)
    self.hitched, self.canbehitched = target, false
    self.inst:ListenForEvent("newcombattarget", break_loose)
end

function Hitchable:Unhitch()
    local post = self.hitched
    self.hitched, self.canbehitched = nil, true
    self.inst:RemoveEventCallback("newcombattarget", break_loose)
    if post and post.components.hitcher and post.components.hitcher:GetHitched() == self.inst then
        post.components.hitcher:Unhitch()
    end
end

---@return EntityScript?
function Hitchable:GetHitch()
    return self.hitched
end

return Hitchable
