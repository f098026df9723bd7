local upkeep = require("components/shared/upkeep")

local function advertise(self)
    self.inst:AddOrRemoveTag("trader", self.enabled)
    self.inst:AddOrRemoveTag("alltrader", self.enabled and self.acceptnontradable)
end

---Takes or refuses gifts.
---@class Trader
---@field test (fun(inst, item, giver, count): boolean)? Whether it wants the gift.
local Trader = Class(function(self, inst)
    self.inst = inst
    self.enabled, self.acceptnontradable, self.deleteitemonaccept = true, false, true
end, nil, { enabled = advertise, acceptnontradable = advertise })

require("util/setters")(Trader, {
    SetAbleToAcceptTest = "abletoaccepttest",
    SetAcceptTest = "test",
    SetOnAccept = "onaccept",
    SetOnRefuse = "onrefuse",
})

function Trader:Enable()
    self.enabled = true
end

function Trader:Disable()
    self.enabled = false
end

Trader.OnRemoveFromEntity = Trader.Disable

function Trader:SetAcceptStacks()
    self.acceptstacks = true
end

---@return boolean
function Trader:IsAcceptingStacks()
    return self.acceptstacks == true
end

---@return boolean
function Trader:IsTryingToTradeWithMe(other)
    local act = other:GetBufferedAction()
    return act ~= nil and act.target == self.inst and act.action.id:find("^GIVE") ~= nil
end

---Whether it is in a state to be offered anything.
---@return boolean able
---@return string? reason
function Trader:AbleToAccept(item, giver, count)
    local inst = self.inst
    if not (self.enabled and item) then
        return false
    elseif self.abletoaccepttest then
        return self.abletoaccepttest(inst, item, giver, count)
    elseif upkeep.is_dead(inst) then
        return false, "DEAD"
    elseif inst.components.sleeper and inst.components.sleeper:IsAsleep() then
        return false, "SLEEPING"
    elseif inst.sg and inst.sg:HasStateTag("busy") then
        return false, "BUSY"
    end
    return true
end

---@return boolean
function Trader:WantsToAccept(item, giver, count)
    return self.enabled and (self.test == nil or self.test(self.inst, item, giver, count))
end

---@param giver EntityScript?
---@param item EntityScript
---@param count integer? One by default.
---@return boolean accepted
function Trader:AcceptGift(giver, item, count)
    local inst = self.inst
    if not self:AbleToAccept(item, giver, count) then
        return false
    elseif not self:WantsToAccept(item, giver, count) then
        upkeep.call(self.onrefuse, inst, giver, item)
        return false
    end
    count = count or 1
    local gift = item.components.stackable and item.components.stackable:Get(count) or item
    gift.components.inventoryitem:RemoveFromOwner(true)
    if self.deleteitemonaccept then
        gift:Remove()
    elseif inst.components.inventory then
        inst.components.inventory:GiveItem(gift, nil, giver and giver:GetPosition())
    end
    upkeep.call(self.onaccept, inst, giver, gift, count)
    inst:PushEvent("trade", { giver = giver, item = gift })
    return true
end

---@return string
function Trader:GetDebugString()
    return self.enabled and "enabled" or "disabled"
end

return Trader
