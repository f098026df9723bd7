-- What living things do: go places, fight, eat and tend to one another.
local helpers = require("actions/helpers")
local part = helpers.part

-- For actions whose whole effect is the walk there and the state that the stategraph plays on arrival.
local function arrive()
    return true
end

local function attack(act)
    act.doer.components.combat:DoAttack(act.target)
    return true
end

local function eat(act)
    local food, eater = act.target or act.invobject, part(act.doer, "eater")
    return eater and part(food, "edible") and eater:Eat(food, act.doer)
end

local function feed(act)
    local eater = part(act.target, "eater")
    if not (eater and act.invobject and eater:CanEat(act.invobject)) then
        return false
    end
    return helpers.spend_one(act, function(food)
        return eater:Eat(food, act.doer)
    end)
end

local function go_home(act)
    local doer, home = act.doer, act.target
    local keeper = part(home, "spawner") or part(home, "childspawner") or part(home, "hideout")
    if keeper then
        return keeper:GoHome(doer)
    elseif home then
        home:PushEvent("onwenthome", { doer = doer })
    elseif act.pos == nil then
        return false
    end
    doer:Remove()
    return true
end

local function investigate(act)
    local doer = act.doer
    if doer.components.knownlocations then
        doer.components.knownlocations:ForgetLocation("investigate")
    end
    if doer.components.combat then
        doer.components.combat:TryRetarget()
    end
    return true
end

local function nuzzle(act)
    return act.target ~= nil
end

local function heal(act)
    local healer = part(act.invobject, "healer") or part(act.invobject, "maxhealer")
    return healer and healer:Heal(act.target or act.doer, act.doer)
end

local function murder(act)
    local doer, victim = act.doer, act.invobject or act.target
    if not (part(victim, "health") and part(victim, "inventoryitem")) then
        return false
    end
    local count = victim.components.stackable and victim.components.stackable:StackSize() or 1
    victim.components.inventoryitem:RemoveFromOwner(true)
    victim.Transform:SetPosition(doer.Transform:GetWorldPosition())
    for _ = 1, victim.components.lootdropper and count or 0 do
        for _, prefab in ipairs(victim.components.lootdropper:GenerateLoot()) do
            helpers.hand_to(doer, SpawnPrefab(prefab))
        end
    end
    doer:PushEvent("murdered", { victim = victim, stackmult = count })
    doer:PushEvent("killed", { victim = victim, stackmult = count })
    victim:Remove()
    return true
end

local function steal(act)
    local item, thief = part(act.target, "inventoryitem"), part(act.doer, "thief")
    return thief and item and item.owner and thief:StealItem(item.owner, act.target, act.attack == true) ~= nil
end

local function unpin(act)
    local pinnable = part(act.target, "pinnable")
    if act.doer == act.target or not (pinnable and pinnable:IsStuck()) then
        return false
    end
    act.target:PushEvent("unpinned")
    return true
end

local function mark(act)
    local markable = part(act.target, "markable")
    return markable ~= nil and markable:Mark(act.doer)
end

local function haunt(act)
    local hauntable, item = part(act.target, "hauntable"), part(act.target, "inventoryitem")
    if hauntable == nil or (item and item:IsHeld()) or act.target:HasTag("haunted") then
        return false
    end
    act.doer:PushEvent("haunt", { target = act.target })
    hauntable:DoHaunt(act.doer)
    return true
end

return {
    WALKTO = { fn = arrive, priority = -4, ghost_valid = true, mount_valid = true, encumbered_valid = true },
    ATTACK = { fn = attack, priority = 2, canforce = true, mount_valid = true },
    EAT = { fn = eat, mount_valid = true, floating_valid = true },
    FEED = { fn = feed, priority = 1, rmb = true, mount_valid = true },
    FEEDPLAYER = { fn = feed, priority = 3, rmb = true, canforce = true, rangecheckfn = helpers.within(4) },
    GOHOME = { fn = go_home },
    INVESTIGATE = { fn = investigate },
    NUZZLE = { fn = nuzzle },
    HEAL = { fn = heal, mount_valid = true },
    MURDER = { fn = murder, priority = 1, mount_valid = true },
    STEAL = { fn = steal },
    MARK = { fn = mark, priority = -1, distance = 2 },
    UNPIN = { fn = unpin },
    HAUNT = { fn = haunt, mindistance = 2, ghost_exclusive = true, canforce = true, rangecheckfn = helpers.within(4) },
}
