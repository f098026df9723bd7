-- Keeping a beefalo: leading it, tying it up, grooming it and riding it.
local part = require("actions/helpers").part

local function hitch(act)
    local post = part(act.target, "hitcher")
    act.doer.hitchingspot = nil
    if not (post and post.canbehitched and part(act.doer, "hitchable")) then
        return false
    end
    post:SetHitched(act.doer)
    return true
end

local function unhitch(act)
    local post = part(act.target, "hitcher")
    if not (post and post:GetHitched()) or post.locked then
        return false
    end
    post:GetHitched():PushEvent("unhitch")
    post:Unhitch()
    return true
end

-- Makes an action that a mount refuses when it is fighting or dead.
local function on_calm(component, perform)
    return function(act)
        local target = act.target
        if part(target, "combat") and target.components.combat:HasTarget() then
            return false, "TARGETINCOMBAT"
        elseif not part(target, component) or (part(target, "health") and target.components.health:IsDead()) then
            return false
        end
        return perform(act, target.components[component])
    end
end

local mount = on_calm("rideable", function(act, rideable)
    if rideable:IsBeingRidden() then
        return false, "INUSE"
    elseif rideable.canride then
        act.doer.components.rider:Mount(act.target)
    end
    return rideable.canride
end)

local saddle = on_calm("rideable", function(act, rideable)
    act.doer:PushEvent("saddle", { target = act.target })
    rideable:SetSaddle(act.doer, act.doer.components.inventory:RemoveItem(act.invobject))
    return true
end)

local unsaddle = on_calm("rideable", function(act, rideable)
    rideable:SetSaddle(act.doer, nil)
    return true
end)

local brush = on_calm("brushable", function(act, brushable)
    brushable:Brush(act.doer, act.invobject)
    return true
end)

local function dismount(act)
    local rider = part(act.doer, "rider")
    if not (rider and rider:IsRiding()) then
        return false
    end
    rider:Dismount()
    return true
end

local function use_item_on(act)
    local item = part(act.invobject, "useabletargeteditem")
    if not (item and act.target and item:CanInteract()) then
        return false
    end
    return item:StartUsingItem(act.target, act.doer)
end

return {
    HITCH = { fn = hitch, priority = -1 },
    UNHITCH = { fn = unhitch, priority = -1, distance = 2 },
    MOUNT = { fn = mount, priority = 1, rmb = true, encumbered_valid = true },
    DISMOUNT = { fn = dismount, priority = 1, instant = true, rmb = true, mount_valid = true, encumbered_valid = true },
    SADDLE = { fn = saddle, priority = 1 },
    UNSADDLE = { fn = unsaddle, priority = 3 },
    BRUSH = { fn = brush, priority = 3 },
    USEITEMON = { fn = use_item_on, priority = 1, distance = 2, mount_valid = true },
}
