local helpers = {}

---The named component of an entity that may be nil.
---@param inst table?
---@param name string
---@return table?
function helpers.part(inst, name)
    return inst and inst.components[name]
end

---Splits one item off its stack, and out of whatever holds it.
---@param item table
---@return table
function helpers.take_one(item)
    local carried, stack = item.components.inventoryitem, item.components.stackable
    return carried and carried:RemoveFromOwner(false) or stack and stack:Get() or item
end

---Hands an item to the doer, or leaves it at the doer's feet.
---@param doer table
---@param item table
function helpers.hand_to(doer, item)
    if doer.components.inventory then
        doer.components.inventory:GiveItem(item)
    else
        item.Transform:SetPosition(doer.Transform:GetWorldPosition())
    end
end

---Offers one of the action's object to `accept`, and hands it back if that refuses.
---@param act BufferedAction
---@param accept fun(item: table): boolean?, string?
---@return boolean success
---@return string? reason
function helpers.spend_one(act, accept)
    local item = helpers.take_one(act.invobject)
    local accepted, reason = accept(item)
    if not accepted and item:IsValid() then
        helpers.hand_to(act.doer, item)
    end
    return accepted and true or false, reason
end

---A `rangecheckfn` that passes within `range` units.
---@param range number
---@return fun(doer: table, target: table?): boolean?
function helpers.within(range)
    return function(doer, target)
        return target and doer:IsNear(target, range)
    end
end

return helpers
