-- An item that restores barren plants.
local upkeep = require("components/shared/upkeep")

---@class Fertilizer
local Fertilizer = Class(function(self, inst)
    self.inst = inst
    self.fertilizervalue, self.soil_cycles, self.withered_cycles = 1, 1, 1
    self.nutrients = { 0, 0, 0 }
    inst:AddTag("fertilizer")
end)

---@param nutrient1 number|number[] or all three
---@param nutrient2? number
---@param nutrient3? number
function Fertilizer:SetNutrients(nutrient1, nutrient2, nutrient3)
    self.nutrients = type(nutrient1) == "table" and { unpack(nutrient1) } or { nutrient1, nutrient2, nutrient3 }
end

---Inert, as in the game, which keeps it for older mods.
function Fertilizer:SetHealingAmount() end

---Inert, as in the game, which keeps it for older mods.
---@return false
function Fertilizer:Heal()
    return false
end

---Uses one dose up.
---@param doer EntityScript?
---@param target EntityScript?
function Fertilizer:OnApplied(doer, target)
    local inst, uses = self.inst, self.inst.components.finiteuses
    if uses then
        uses:Use()
    end
    local last_dose = not uses or uses:GetUses() <= 0
    upkeep.call(self.onappliedfn, inst, last_dose, doer, target)
    if last_dose and inst:IsValid() then
        upkeep.use_one(inst)
    end
end

function Fertilizer:OnRemoveFromEntity()
    self.inst:RemoveTag("fertilizer")
end

return Fertilizer
