-- Lighting, feeding, cooking on and putting out fires.
local helpers = require("actions/helpers")
local part = helpers.part

local function light(act)
    local lighter = part(act.invobject, "lighter")
    if not (lighter and act.target) then
        return false
    end
    act.doer:PushEvent("onstartedfire", { target = act.target })
    lighter:Light(act.target, act.doer)
    return true
end

local function burning_part(inst)
    local burnable = part(inst, "burnable")
    return burnable and burnable:IsBurning() and burnable
end

local function extinguish(act)
    local burnable, fueled = burning_part(act.target), part(act.target, "fueled")
    if not burnable then
        return false
    elseif fueled then
        fueled:ChangeSection(-1)
    else
        burnable:Extinguish()
    end
    return true
end

local function extinguish_with_ice(act)
    local burnable = burning_part(act.target)
    if not (burnable and act.invobject and act.invobject:HasTag("frozen")) then
        return false
    end
    burnable:Extinguish(true, TUNING.SMOTHERER_EXTINGUISH_HEAT_PERCENT, act.invobject)
    return true
end

local function smother(act)
    local burnable = part(act.target, "burnable")
    if not (burnable and burnable:IsSmoldering()) then
        return false
    end
    burnable:SmotherSmolder(act.invobject or act.doer)
    return true
end

local function add_fuel(act)
    local fueled = part(act.target, "fueled")
    return fueled
        and act.invobject
        and helpers.spend_one(act, function(fuel)
            return fueled:TakeFuelItem(fuel, act.doer)
        end)
end

local function cook(act)
    local cooker, stewer = part(act.target, "cooker"), part(act.target, "stewer")
    if stewer and stewer:CanCook() then
        stewer:StartCooking(act.doer)
        return true
    elseif not (cooker and act.invobject and cooker:CanCook(act.invobject, act.doer)) then
        return false
    end
    return helpers.spend_one(act, function(raw)
        local cooked = cooker:CookItem(raw, act.doer)
        if cooked then
            helpers.hand_to(act.doer, cooked)
        end
        return cooked ~= nil
    end)
end

return {
    LIGHT = { fn = light, priority = -4 },
    EXTINGUISH = { fn = extinguish },
    MANUALEXTINGUISH = { fn = extinguish_with_ice, priority = 1 },
    SMOTHER = { fn = smother, priority = 1, mount_valid = true },
    ADDFUEL = { fn = add_fuel, mount_valid = true, paused_valid = true },
    ADDWETFUEL = { fn = add_fuel, mount_valid = true, paused_valid = true },
    COOK = { fn = cook, priority = 1, mount_valid = true },
}
