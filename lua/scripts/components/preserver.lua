---Changes how fast what a container holds goes bad.
---@class Preserver
---@field perish_rate_multiplier number|fun(inst: EntityScript, item: EntityScript): number?
local Preserver = Class(function(self, inst)
    self.inst = inst
    self.perish_rate_multiplier = 1
end)

require("util/setters")(Preserver, { SetPerishRateMultiplier = "perish_rate_multiplier" })

---@return number
function Preserver:GetPerishRateMultiplier(item)
    return FunctionOrValue(self.perish_rate_multiplier, self.inst, item) or 1
end

return Preserver
