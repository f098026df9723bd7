---Slows its wearer's cooling, or with `SetSummer` its warming.
---@class Insulator
---@field type string The season that it guards against.
local Insulator = Class(function(self, inst)
    self.inst, self.insulation = inst, 0
    self:SetWinter()
end)

require("util/setters")(Insulator, { SetInsulation = "insulation" })

for method, season in pairs({ SetSummer = SEASONS.SUMMER, SetWinter = SEASONS.WINTER }) do
    Insulator[method] = function(self)
        self.type = season
    end
end

---@return number insulation
---@return string season
function Insulator:GetInsulation()
    return self.insulation, self.type
end

---@return string season
function Insulator:GetType()
    return (select(2, self:GetInsulation()))
end

---@return boolean
function Insulator:IsType(season)
    return self:GetType() == season
end

return Insulator
