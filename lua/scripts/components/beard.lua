local call = require("components/shared/upkeep").call

local function grow(self)
    if self.isgrowing and not self.pause then
        self.daysgrowth = self.daysgrowth + 1
        call(self.callbacks[self.daysgrowth], self.inst, self.skinname)
    end
end

---Hair that grows by the day, keeps out the cold, and can be shaved off for `bits` of the `prize`.
---@class Beard
local Beard = Class(function(self, inst)
    self.inst = inst
    self.daysgrowth, self.bits, self.insulation_factor, self.callbacks, self.isgrowing = 0, 0, 1, {}, true
    inst:AddTag("bearded")
    self:WatchWorldState("cycles", grow)
end)

require("util/setters")(Beard, { EnableGrowth = "isgrowing", SetSkin = "skinname" })

function Beard:OnRemoveFromEntity()
    self:StopWatchingWorldState("cycles", grow)
    self.inst:RemoveTag("bearded")
end

---@param day integer
---@param callback fun(inst: EntityScript, skinname: string?)
function Beard:AddCallback(day, callback)
    self.callbacks[day] = callback
end

---@return number
function Beard:GetInsulation()
    return self.bits * TUNING.INSULATION_PER_BEARD_BIT * self.insulation_factor
end

function Beard:Reset()
    self.daysgrowth, self.bits = 0, 0
    call(self.onreset, self.inst)
end

---@return boolean shaved
---@return string? reason
function Beard:Shave(doer)
    local inst = self.inst
    if self.bits == 0 then
        return false, "NOBITS"
    elseif self.canshavetest then
        local allowed, reason = self.canshavetest(inst, doer)
        if not allowed then
            return false, reason
        end
    end
    for _ = 1, self.prize and self.bits or 0 do
        SpawnPrefab(self.prize).Transform:SetPosition(inst.Transform:GetWorldPosition())
    end
    self:Reset()
    if doer == inst and doer.components.sanity then
        doer.components.sanity:DoDelta(TUNING.SANITY_SMALL)
    end
    inst:PushEvent("shaved")
    return true
end

function Beard:OnSave()
    return { growth = self.daysgrowth, bits = self.bits }
end

function Beard:OnLoad(data)
    self.daysgrowth = data.growth or 0
    for day = 0, self.daysgrowth do
        call(self.callbacks[day], self.inst, self.skinname)
    end
    self.bits = data.bits or self.bits
end

return Beard
