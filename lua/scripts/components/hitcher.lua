-- A post to which one creature can be tied. It has the tag "hitcher" while it is free.
local call = require("components/shared/upkeep").call
local settag = require("util/settag")

---@class Hitcher
local Hitcher = Class(function(self, inst)
    self.inst = inst
    self.canbehitched, self.locked = true, false
end, nil, { canbehitched = settag("hitcher"), locked = settag("hitcher_locked") })

require("util/setters")(Hitcher, { Lock = "locked" })

---@return EntityScript?
function Hitcher:GetHitched()
    return self.hitched
end

---@param target EntityScript
function Hitcher:SetHitched(target)
    self.hitched, self.canbehitched = target, false
    target.components.hitchable:SetHitched(self.inst)
    call(self.hitchedfn, self.inst, target)
end

function Hitcher:Unhitch()
    local creature = self.hitched
    self.hitched, self.canbehitched = nil, true
    if creature then
        creature.components.hitchable:Unhitch()
        call(self.unhitchfn, self.inst, creature)
        self.inst:PushEvent("unhitched")
    end
end

Hitcher.OnRemoveEntity = Hitcher.Unhitch

function Hitcher:OnSave()
    local guid = self.hitched and self.hitched.GUID
    return { hitched = guid, locked = self.locked }, { guid }
end

function Hitcher:LoadPostPass(newents, data)
    self.locked = data.locked or false
    if newents[data.hitched or false] then
        self:SetHitched(newents[data.hitched].entity)
    end
end

return Hitcher
