-- A giant's roar, which sends "epicscare" to the living things around it.
local setters = require("util/setters")
local upkeep = require("components/shared/upkeep")

---@class EpicScare
local EpicScare = Class(function(self, inst)
    self.inst, self.range, self.defaultduration = inst, 15, 5
    self.scareexcludetags, self.scareoneoftags = { "epic", "INLIMBO" }, { "_combat", "locomotor" }
end)

setters(EpicScare, { SetRange = "range", SetDefaultDuration = "defaultduration" })

---@param duration number?
function EpicScare:Scare(duration)
    local scarer = self.inst
    local x, y, z = scarer.Transform:GetWorldPosition()
    local all, none, any = self.scaremusttags, self.scareexcludetags, self.scareoneoftags
    for _, hearer in ipairs(TheSim:FindEntities(x, y, z, self.range, all, none, any)) do
        if hearer ~= scarer and hearer.entity:IsVisible() and not upkeep.is_dead(hearer) then
            hearer:PushEvent("epicscare", { scarer = scarer, duration = duration or self.defaultduration })
        end
    end
end

return EpicScare
