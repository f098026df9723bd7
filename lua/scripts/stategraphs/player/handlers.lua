-- Which state a player enters for each action.

local function by_hand(inst, action)
    local pickable = action.target and action.target.components.pickable
    if pickable and pickable.jostlepick then
        return "dojostleaction"
    end
    return (pickable and pickable.quickpick or inst:HasTag("fastpicker")) and "doshortaction" or "dolongaction"
end

local function eat(inst, action)
    local food = action.target or action.invobject
    if inst.sg:HasStateTag("busy") or not (food and food.components.edible) then
        return nil
    elseif not inst.components.eater:PrefersToEat(food) then
        inst:PushEvent("wonteatfood", { food = food })
        return nil
    end
    return food.components.edible.foodtype == FOODTYPE.MEAT and "eat" or "quickeat"
end

local function attack(inst, action)
    local repeated = inst.sg:HasStateTag("attack") and action.target == inst.sg.statemem.attacktarget
    return not (repeated or inst.components.health:IsDead()) and "attack" or nil
end

local function build(inst)
    return inst:HasTag("fastbuilder") and "domediumaction" or "dolongaction"
end

local function cook(inst)
    return inst:HasTag("expertchef") and "domediumaction" or "dolongaction"
end

local function activate(_, action)
    local switch = action.target.components.activatable
    return switch and (switch.standingaction and "dostandingaction" or switch.quickaction and "doshortaction")
        or "dolongaction"
end

local function cast(_, action)
    return action.invobject and action.invobject:HasTag("quickcast") and "quickcastspell" or "castspell"
end

local function play(_, action)
    return action.invobject and action.invobject:HasTag("horn") and "play_horn" or "play_flute"
end

local function labour(name, doing)
    return function(inst)
        return not inst.sg:HasStateTag("pre" .. name) and (inst.sg:HasStateTag(doing) and name or name .. "_start")
            or nil
    end
end

local DESTINATIONS = {
    { "doshortaction", "PICKUP DROP STORE RUMMAGE COMBINESTACK DEPLOY ADDFUEL ADDWETFUEL CHECKTRAP FERTILIZE UNPIN" },
    { "dolongaction", "HARVEST HEAL REPAIR MURDER FEED SMOTHER EXTINGUISH MANUALEXTINGUISH SHAVE TAKEITEM" },
    { "doshortaction", "MOUNT UNHITCH USEITEMON" },
    { "dolongaction", "SADDLE UNSADDLE BRUSH UPGRADE SEW UNWRAP" },
    { "dostandingaction", "RESETMINE" },
    { "quickcastspell", "BLINK" },
    { "castspell", "CASTAOE" },
    { "give", "GIVE GIVETOPLAYER GIVEALLTOPLAYER FEEDPLAYER TURNON TURNOFF" },
    { "catchonfire", "LIGHT" },
    { "bugnet", "NET" },
    { "book", "READ" },
    { "throw", "TOSS" },
    { by_hand, "PICK" },
    { eat, "EAT" },
    { attack, "ATTACK" },
    { build, "BUILD" },
    { cook, "COOK" },
    { activate, "ACTIVATE" },
    { cast, "CASTSPELL" },
    { play, "PLAY" },
    { labour("chop", "chopping"), "CHOP" },
    { labour("mine", "mining"), "MINE" },
    { labour("hammer", "hammering"), "HAMMER" },
    { labour("dig", "digging"), "DIG" },
}

---@return ActionHandler[] handlers New ones on each call, since mods change them in place.
return function()
    local handlers = {}
    for _, entry in ipairs(DESTINATIONS) do
        for id in entry[2]:gmatch("%S+") do
            table.insert(handlers, ActionHandler(ACTIONS[id], entry[1]))
        end
    end
    return handlers
end
