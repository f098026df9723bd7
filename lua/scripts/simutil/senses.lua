-- What an entity can see. There are no storms here, so only darkness hides things.

---@return boolean
function CanEntitySeeInDark(inst)
    if not (inst and inst:IsValid()) then
        return false
    end
    local vision, inventory = inst.components.playervision, inst.components.inventory
    if vision then
        return vision:HasNightVision()
    end
    return inventory ~= nil and inventory:EquipHasTag("nightvision") == true
end

---@return boolean
function CanEntitySeeInStorm(inst)
    local inventory = inst and inst:IsValid() and inst.components.inventory
    return inventory and inventory:EquipHasTag("goggles") or false
end

---@return boolean
function CanEntitySeePoint(inst, x, y, z)
    return inst ~= nil
        and inst:IsValid()
        and (TheSim:GetLightAtPoint(x, y, z) > TUNING.DARK_CUTOFF or CanEntitySeeInDark(inst))
end

---@return boolean
function CanEntitySeeTarget(inst, target)
    return target ~= nil and target:IsValid() and CanEntitySeePoint(inst, target.Transform:GetWorldPosition())
end
