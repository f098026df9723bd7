-- How a penguin lays its egg, keeps track of it, and gathers it up against thieves, night and cold.
local SEE_DIST = 15
local TOOCLOSE = 9 -- squared: how near a predator may come to an egg
local THREAT_RANGE, PRIVACY_RANGE = 10, 3
local MIN_TIME_TILL_NEXT_DROP, PICKUP_DELAY = 60, 10
local MAX_EGGS = 2
local LAYING_DAYS, LAYING_SPREAD = 1 / 5, 1 / 6
local TOO_COLD = -10
local LATE_IN_DUSK = 0.8

local SCARY_TAGS, MUTATED_EXCLUDE_TAGS = { "scarytoprey" }, { "mutated_penguin" }
local NO_TAGS, EGG_TAGS = { "outofreach" }, { "penguin_egg" }

local function FindScaryPredator(inst, radius)
    local ignored = inst:HasTag("mutated_penguin") and MUTATED_EXCLUDE_TAGS or nil
    return FindEntity(inst, radius, nil, SCARY_TAGS, ignored)
end

local function FindItems(inst, radius, fn, tags)
    local found = {}
    if inst:IsValid() then
        local x, y, z = inst.Transform:GetWorldPosition()
        for _, item in ipairs(TheSim:FindEntities(x, y, z, radius, tags, NO_TAGS)) do
            if item ~= inst and item.entity:IsVisible() and (not fn or fn(item)) then
                found[#found + 1] = item
            end
        end
    end
    return found
end

local function HasEgg(inst)
    local inventory = inst.components.inventory
    return inventory ~= nil and inventory:GetItemInSlot(1) ~= nil
end

local function is_still_mine(inst, egg)
    local item, perishable = egg.components.inventoryitem, egg.components.perishable
    if not egg:IsValid() or item == nil or (perishable and perishable:IsSpoiled()) then
        return false
    end
    return item:IsHeldBy(inst) or (not item:IsHeld() and egg:IsOnValidGround())
end

local function CheckMyEgg(inst)
    local egg = inst.myEgg
    if egg and is_still_mine(inst, egg) then
        inst.components.knownlocations:RememberLocation("myegg", egg:GetPosition())
        return egg
    elseif egg then
        inst.myEgg, inst.laidEgg = nil, false
        inst.components.knownlocations:ForgetLocation("myegg")
    end
end

local function PrepareForNight(inst)
    local world, sleeper = TheWorld.state, inst.components.sleeper
    return world.isnight or (world.isdusk and world.timeinphase > LATE_IN_DUSK) or sleeper:IsAsleep()
end

local function is_freezing()
    return TheWorld.state.iswinter and TheWorld.state.temperature <= TOO_COLD
end

local function must_keep_egg_warm(inst)
    return PrepareForNight(inst) or is_freezing()
end

local function gather(inst, egg)
    inst.nextDropTime = GetTime() + MIN_TIME_TILL_NEXT_DROP * (1 + math.random())
    return BufferedAction(inst, egg, ACTIONS.PICKUP)
end

local function is_threatened(egg, predator)
    local item = egg.components.inventoryitem
    local loose = item and item.canbepickedup and not item:IsHeld() and egg:IsOnValidGround()
    return loose and predator:GetDistanceSqToInst(egg) < TOOCLOSE
end

local function StealAction(inst)
    local has = inst.components
    local predator = not (has.teamattacker.teamleader or has.combat.target) and FindScaryPredator(inst, THREAT_RANGE)
    if not predator or has.inventory:IsFull() then
        return nil
    end
    local egg = CheckMyEgg(inst)
    if not (egg and is_threatened(egg, predator)) then
        egg = FindItems(inst, SEE_DIST, function(other)
            return is_threatened(other, predator)
        end, EGG_TAGS)[1]
    end
    return egg and gather(inst, egg)
end

local function PickUpEggAction(inst)
    local egg = not inst.components.inventory:IsFull() and CheckMyEgg(inst)
    local due = egg and must_keep_egg_warm(inst) and GetTime() >= (inst.nextPickupTime or 0)
    return due and gather(inst, egg) or nil
end

local function may_set_egg_down(inst)
    return not (must_keep_egg_warm(inst) or FindScaryPredator(inst, PRIVACY_RANGE))
end

local function watch_over(inst, egg)
    inst.myEgg, inst.nextPickupTime = egg, GetTime() + PICKUP_DELAY
    inst.components.knownlocations:RememberLocation("myegg", egg:GetPosition())
end

local function finish_laying(inst)
    inst.layingEgg = false
    local egg = may_set_egg_down(inst) and not inst.components.health:IsDead() and SpawnPrefab(inst.eggprefab)
    if egg then
        egg:AddTag("penguin_egg")
        egg.components.inventoryitem.nobounce = true
        egg.Transform:SetPosition(inst.Transform:GetWorldPosition())
        inst.laidEgg, inst.eggsLayed = true, (inst.eggsLayed or 0) + 1
        watch_over(inst, egg)
    end
end

-- There is no action to perform: the egg just appears.
local function LayEggAction(inst)
    if inst.layingEgg then
        return nil
    end
    local carrying = HasEgg(inst)
    local broody = carrying or (inst.nesting and not CheckMyEgg(inst) and (inst.eggsLayed or 0) <= MAX_EGGS)
    local free = not inst.sg:HasStateTag("busy") and GetTime() >= (inst.nextDropTime or 0)
    if not (broody and free and may_set_egg_down(inst)) then
        return nil
    elseif carrying then
        local egg = inst.components.inventory:GetItemInSlot(1)
        inst.components.inventory:DropEverything()
        watch_over(inst, egg)
    else
        inst.layingEgg = true
        inst:DoTaskInTime(GetRandomWithVariance(LAYING_DAYS, LAYING_SPREAD) * TUNING.TOTAL_DAY_TIME, finish_laying)
    end
end

return {
    CheckMyEgg = CheckMyEgg,
    FindItems = FindItems,
    HasEgg = HasEgg,
    LayEggAction = LayEggAction,
    PickUpEggAction = PickUpEggAction,
    StealAction = StealAction,
    is_freezing = is_freezing,
    must_keep_egg_warm = must_keep_egg_warm,
}
