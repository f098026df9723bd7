-- Actions that move items between the ground, pockets, containers and other hands.
local helpers = require("actions/helpers")
local part = helpers.part

local function can_lift(doer, target)
    local item, burnable, projectile =
        part(target, "inventoryitem"), part(target, "burnable"), part(target, "projectile")
    if item == nil or target:IsInLimbo() or (projectile and projectile:IsThrown()) then
        return false
    elseif burnable and burnable:IsBurning() and not target.components.lighter then
        return false
    end
    return item.canbepickedup or (item.canbepickedupalive and not doer:HasTag("player"))
end

local function wears_on_pickup(doer, target)
    local equippable = target.components.equippable
    if equippable == nil or equippable:IsRestricted(doer) then
        return false
    end
    local fits_pocket = target.components.inventoryitem.cangoincontainer
    return not fits_pocket or doer.components.inventory:GetEquippedItem(equippable.equipslot) == nil
end

local function pick_up(act)
    local doer, target, inventory = act.doer, act.target, part(act.doer, "inventory")
    if not (inventory and can_lift(doer, target)) then
        return false
    end
    doer:PushEvent("onpickupitem", { item = target })
    if wears_on_pickup(doer, target) then
        inventory:Equip(target)
    else
        inventory:GiveItem(target, nil, target:GetPosition())
    end
    return true
end

local function drop(act)
    local inventory = part(act.doer, "inventory")
    return inventory ~= nil
        and inventory:DropItem(act.invobject, act.options.wholestack, false, act:GetActionPoint()) ~= nil
end

local function give(act)
    local trader = part(act.target, "trader")
    if not (trader and act.invobject) then
        return false
    end
    local able, reason = trader:AbleToAccept(act.invobject, act.doer)
    if able then
        trader:AcceptGift(act.doer, act.invobject)
    end
    return able, reason
end

local function give_to_player(act, limit)
    local trader, inventory = part(act.target, "trader"), part(act.target, "inventory")
    if not (trader and inventory and act.invobject) then
        return false
    end
    local count = inventory:CanAcceptCount(act.invobject, limit)
    if count == 0 then
        return false, "FULL"
    end
    local able, reason = trader:AbleToAccept(act.invobject, act.doer, count)
    if able then
        trader:AcceptGift(act.doer, act.invobject, count)
    end
    return able, reason
end

local function store(act)
    local container, doer = part(act.target, "container"), act.doer
    if not (container and part(act.invobject, "inventoryitem")) then
        return false
    elseif not (container:IsOpenedBy(doer) or container:CanOpen()) then
        return false, "INUSE"
    elseif not container:CanTakeItemInSlot(act.invobject) then
        return false, "NOTALLOWED"
    end
    local item = act.invobject.components.inventoryitem:RemoveFromOwner(container.acceptsstacks) or act.invobject
    container:Open(doer)
    if container:GiveItem(item, nil, nil, false) then
        return true
    end
    helpers.hand_to(doer, item)
    return false
end

local function rummage(act)
    local target, doer = act.target or act.invobject, act.doer
    local container = part(target, "container")
    if container and container:IsOpenedBy(doer) then
        container:Close(doer)
        doer:PushEvent("closecontainer", { container = target })
        return true
    elseif not (container and container.canbeopened) then
        return false
    elseif not container:CanOpen() then
        return false, "INUSE"
    end
    doer:PushEvent("opencontainer", { container = target })
    container:Open(doer)
    return true
end

local function take_item(act)
    local shelf = part(act.target, "shelf")
    if not (shelf and shelf.cantakeitem) then
        return false
    end
    shelf:TakeItem(act.doer)
    return true
end

local function equip(act)
    local inventory = part(act.doer, "inventory")
    return inventory and inventory:Equip(act.invobject)
end

local function unequip(act)
    local inventory, item = part(act.doer, "inventory"), act.invobject
    if not (inventory and part(item, "equippable")) or item.components.equippable:ShouldPreventUnequipping() then
        return false
    elseif item.components.inventoryitem.cangoincontainer then
        inventory:GiveItem(item)
    else
        inventory:DropItem(item, true, true)
    end
    return true
end

local function combine_stack(act)
    local stack, item = part(act.target, "stackable"), act.invobject
    if not (stack and item and item.prefab == act.target.prefab) or stack:IsFull() then
        return false
    end
    stack:Put(item)
    return true
end

return {
    PICKUP = { fn = pick_up, priority = 1, mount_valid = true },
    DROP = { fn = drop, priority = -1, mount_valid = true, encumbered_valid = true, floating_valid = true },
    GIVE = { fn = give, mount_valid = true, canforce = true, rangecheckfn = helpers.within(4) },
    GIVETOPLAYER = {
        fn = function(act)
            return give_to_player(act, 1)
        end,
        priority = 3,
        canforce = true,
        rangecheckfn = helpers.within(4),
    },
    GIVEALLTOPLAYER = {
        fn = function(act)
            return give_to_player(act)
        end,
        priority = 3,
        canforce = true,
        rangecheckfn = helpers.within(4),
    },
    STORE = { fn = store, mount_valid = true },
    RUMMAGE = { fn = rummage, priority = -1, mount_valid = true },
    TAKEITEM = { fn = take_item },
    EQUIP = {
        fn = equip,
        floating_valid = true,
        instant = true,
        mount_valid = true,
        encumbered_valid = true,
        paused_valid = true,
    },
    UNEQUIP = {
        fn = unequip,
        floating_valid = true,
        priority = -2,
        instant = true,
        mount_valid = true,
        encumbered_valid = true,
        paused_valid = true,
    },
    COMBINESTACK = { fn = combine_stack, mount_valid = true },
}
