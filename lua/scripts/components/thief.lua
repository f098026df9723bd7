---Knocks items out of pockets and containers.
---@class Thief
local Thief = Class(function(self, inst)
    self.inst = inst
end)

require("util/setters")(Thief, { SetOnStolenFn = "onstolen" })

local function is_loose(item)
    return not item:HasTag("nosteal")
end

---@param victim EntityScript
---@param item EntityScript? The first that may be stolen by default.
---@param attack boolean? Strike the victim too.
---@return EntityScript? stolen
function Thief:StealItem(victim, item, attack)
    local holder = victim.components.inventory or victim.components.container
    item = item or holder and holder:FindItem(is_loose)
    if attack then
        self.inst.components.combat:DoAttack(victim)
    end
    local stolen = holder and item and holder:DropItem(item, false, true)
    if stolen then
        require("components/shared/upkeep").call(self.onstolen, self.inst, victim, stolen)
        victim:PushEvent("onitemstolen", { item = stolen, thief = self.inst })
    end
    return stolen
end

return Thief
