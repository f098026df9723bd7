-- An item that a fueled entity of the same `fueltype` can take. Tagged "<TYPE>_fuel".
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

local function show_type(self, fueltype)
    upkeep.own_tags(self, { fueltype and fueltype .. "_fuel" })
end

---@class Fuel
local Fuel = Class(function(self, inst)
    self.inst = inst
    self.fuelvalue, self.fueltype = 1, FUELTYPE.BURNABLE
end, nil, { fueltype = show_type })

setters(Fuel, { SetOnTakenFn = "ontaken" })

---@param target EntityScript
function Fuel:Taken(target)
    self.inst:PushEvent("fueltaken", { taker = target })
    upkeep.call(self.ontaken, self.inst, target)
end

function Fuel:OnRemoveFromEntity()
    upkeep.own_tags(self, {})
end

return Fuel
