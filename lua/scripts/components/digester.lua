-- Uses up one carried item at a time, for as long as there are any.
local order = require("util/order")
local upkeep = require("components/shared/upkeep")

---@class Digester
---@field itemstodigestfn (fun(inst: EntityScript, item: EntityScript): boolean)?
local Digester = Class(function(self, inst)
    self.inst, self.digesttime = inst, 20
    local function get_going()
        self.task = self.task
            or inst:DoPeriodicTask(self.digesttime, function()
                self:TryDigest()
            end)
    end
    inst:ListenForEvent("gotnewitem", get_going)
    get_going()
end)

function Digester:TryDigest()
    local inventory, menu = self.inst.components.inventory, {}
    for _, slot in ipairs(order.keys(inventory and inventory.itemslots or {})) do
        local item = inventory.itemslots[slot]
        if not item:HasTag("irreplaceable") and (not self.itemstodigestfn or self.itemstodigestfn(self.inst, item)) then
            table.insert(menu, item.prefab)
        end
    end
    if menu[1] then
        inventory:ConsumeByName(menu[math.random(#menu)], 1)
    else
        upkeep.cancel(self, "task")
    end
end

return Digester
