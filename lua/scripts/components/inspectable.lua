local call = require("components/shared/upkeep").call

---Something that a character can describe.
---@class Inspectable
---@field getstatus (fun(inst: EntityScript, viewer: EntityScript): string?)?
---@field descriptionfn (fun(inst: EntityScript, viewer: EntityScript): string?)?
local Inspectable = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("inspectable")
end)

require("util/setters")(Inspectable, { SetDescription = "description", SetNameOverride = "nameoverride" })

-- The first that holds is the status: a component, its test, and the name.
local CONDITIONS = {
    { "health", "IsDead", "DEAD" },
    { "sleeper", "IsAsleep", "SLEEPING" },
    { "burnable", "IsBurning", "BURNING" },
    { "pickable", "IsBarren", "BARREN" },
    { "inventoryitem", "IsHeld", "HELD" },
}

function Inspectable:OnRemoveFromEntity()
    self.inst:RemoveTag("inspectable")
end

---@param record boolean?
function Inspectable:RecordViews(record)
    self.recordview = record ~= false
end

---@return string? status A key under the entity's entry in DESCRIBE.
function Inspectable:GetStatus(viewer)
    local inst = self.inst
    local own = inst ~= viewer and call(self.getstatus, inst, viewer)
    if own or inst == viewer then
        return own or nil
    end
    for _, condition in ipairs(CONDITIONS) do
        local component = inst.components[condition[1]]
        if component and component[condition[2]](component) then
            return condition[3]
        end
    end
    if inst.components.pickable and not inst.components.pickable:CanBePicked() then
        return "PICKED"
    end
    return inst:HasTag("burnt") and "BURNT" or nil
end

---@return string?
function Inspectable:GetDescription(viewer)
    local inst = self.inst
    if inst == viewer then
        return nil
    end
    return call(self.getspecialdescription, inst, viewer)
        or call(self.descriptionfn, inst, viewer)
        or self.description
        or GetDescription(viewer, inst, self:GetStatus(viewer))
end

return Inspectable
