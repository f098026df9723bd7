-- Searches for entities. Each leaves out the searcher and whatever is hidden.
local NOT_PICKUPS = { "INLIMBO", "NOCLICK", "irreplaceable", "knockbackdelayinteraction", "event_trigger" }
for tag in ("minesprung mineactive catchable fire light spider cursed paired bundle heatrock"):gmatch("%S+") do
    table.insert(NOT_PICKUPS, tag)
end
local PICKUPS = { "_inventoryitem", "pickable" }

---@param inst? EntityScript
---@param radius number
---@param accept? fun(candidate: EntityScript, inst: EntityScript): boolean
---@return EntityScript? nearest
function FindEntity(inst, radius, accept, must, cant, one_of)
    if not (inst and inst:IsValid()) then
        return nil
    end
    local x, y, z = inst.Transform:GetWorldPosition()
    local found = TheSim:FindEntities(x, y, z, radius, must, cant, one_of)
    for place = 1, #found do
        local other = found[place]
        if other ~= inst and other.entity:IsVisible() and (not accept or accept(other, inst)) then
            return other
        end
    end
    return nil
end

---@return EntityScript? nearest
---@return number? distance_sq
function FindClosestEntity(inst, radius, _, must, cant, one_of, accept)
    local nearest = FindEntity(inst, radius, accept, must, cant, one_of)
    return nearest, nearest and inst:GetDistanceSqToInst(nearest)
end

local function tagged(tag, inst, radius)
    local x, y, z = inst.Transform:GetWorldPosition()
    local found = TheSim:FindEntities(x, y, z, radius, type(tag) == "string" and { tag } or tag)
    RemoveByValue(found, inst)
    return found
end

---@param tag string|string[]
---@return EntityScript?
function GetClosestInstWithTag(tag, inst, radius)
    return tagged(tag, inst, radius)[1]
end

---@param tag string|string[]
---@return EntityScript?
function GetRandomInstWithTag(tag, inst, radius)
    local found = tagged(tag, inst, radius)
    return found[1] and found[math.random(#found)]
end

---@param tag string|string[]
function DeleteCloseEntsWithTag(tag, inst, radius)
    for _, other in ipairs(tagged(tag, inst, radius)) do
        other:Remove()
    end
end

local function is_loose_item(item, inventory)
    local held, trap, bait = item.components.inventoryitem, item.components.trap, item.components.bait
    return held
        and held.canbepickedup
        and held.cangoincontainer
        and not held:IsHeld()
        and not item.components.container
        and not (trap and not (trap:IsSprung() and trap:HasLoot()))
        and not (bait and bait.trap)
        and inventory:CanAcceptCount(item, 1) > 0
end

---Finds something that a helper could fetch for its owner.
---@param ignored? table<EntityScript, { worker: EntityScript }> Things that some worker has claimed.
---@param prefabs? table<string, true>
---@return EntityScript? item
---@return boolean? is_pickable True for a plant to pick.
function FindPickupableItem(owner, radius, furthest, position, ignored, prefabs, pickables, worker, accept, inventory)
    inventory = inventory or owner and owner.components.inventory
    if not inventory then
        return nil
    end
    local x, y, z = (position or owner:GetPosition()):Get()
    local found = TheSim:FindEntities(x, y, z, radius, nil, NOT_PICKUPS, PICKUPS)
    for step = 1, #found do
        local item = found[furthest and #found + 1 - step or step]
        local claim, burnable = ignored and ignored[item], item.components.burnable
        local plant = pickables and item:HasTag("pickable") and item.components.pickable
        if
            not (claim and (claim == true or claim.worker ~= worker))
            and not (burnable and (burnable:IsBurning() or burnable:IsSmoldering()))
            and (not prefabs or prefabs[plant and plant.product or item.prefab])
            and (plant or is_loose_item(item, inventory))
            and (not accept or accept(worker, item, owner))
        then
            return item, not not plant
        end
    end
    return nil
end
