---Slows its wearer's cooling, or with `SetSummer` its warming.
---@class Insulator
local Insulator = Class(function(self, inst)
    self.inst = inst
    self.insulation, self.type = 0, SEASONS.WINTER
end)

require("util/setters")(Insulator, { SetInsulation = "insulation" })

function Insulator:SetSummer()
    self.type = SEASONS.SUMMER
end

function Insulator:SetWinter()
    self.type = SEASONS.WINTER
end

---@return string season
function Insulator:GetType()
    return self.type
end

---@return boolean
function Insulator:IsType(season)
    return self.type == season
end

---@return number insulation
---@return string season
function Insulator:GetInsulation()
    return self.insulation, self.type
end

return Insulator
