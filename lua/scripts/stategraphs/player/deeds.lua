-- The states in which a player carries out an action. The frames are those at which the game's take effect.
local pose = require("stategraphs/common/pose")

local specs = {}

local function abandon(inst)
    if inst.bufferedaction == inst.sg.statemem.action then
        inst:ClearBufferedAction()
    end
end

local function free(inst)
    inst.sg:RemoveStateTag("busy")
end

local function begin(inst)
    inst.components.locomotor:Stop()
    inst.sg.statemem.action = inst.bufferedaction
end

---A state that performs at the frame `at`, and is over at the frame `ends`.
local function deed(name, tags, anim, at, ends)
    table.insert(specs, {
        name = name,
        tags = tags:split(" "),
        anim = anim,
        timeline = { FrameEvent(at, pose.chain(free, pose.perform)), FrameEvent(ends, pose.go_to("idle")) },
        onenter = begin,
        onexit = abandon,
    })
end

deed("doshortaction", "doing busy", "pickup", 6, 10)
deed("dostandingaction", "doing busy", "give", 12, 15)
deed("doequippedaction", "doing busy", "give_equipped", 12, 15)
deed("dojostleaction", "doing busy", "atk", 8, 13)
deed("give", "giving", "give", 13, 25)
deed("catchonfire", "igniting", "light_fire", 13, 25)
deed("quickeat", "busy", "quick_eat", 12, 21)
deed("eat", "busy nodangle", "eat", 28, 70)
deed("bugnet", "prenet netting working", "bugnet", 10, 20)
deed("book", "doing busy", "book", 58, 70)
deed("castspell", "doing busy canrotate", "staff", 53, 69)
deed("quickcastspell", "doing busy canrotate", "atk", 5, 15)
deed("play_flute", "doing busy playing", "flute", 30, 60)
deed("play_horn", "doing playing", "horn", 21, 50)
deed("throw", "attack notalking abouttoattack", "throw", 7, 15)

table.insert(specs, {
    name = "dolongaction",
    tags = { "doing", "busy", "nodangle" },
    anim = "build_loop",
    loop = true,
    timeline = { FrameEvent(4, free) },
    onexit = abandon,
    onenter = function(inst, seconds)
        begin(inst)
        inst.sg:SetTimeout(seconds or 1)
    end,
    ontimeout = function(inst)
        inst.AnimState:PlayAnimation("build_pst")
        inst:PerformBufferedAction()
    end,
    next = "idle",
})

table.insert(specs, {
    name = "domediumaction",
    onenter = function(inst)
        inst.sg:GoToState("dolongaction", 0.5)
    end,
})

---A wind-up, then a stroke that lands at the frame `at`. The next stroke can start at the frame `again`.
local function labour(name, doing, anim, at, again)
    local winding = "pre" .. name
    table.insert(specs, {
        name = name .. "_start",
        tags = { winding, "working" },
        anim = anim .. "_pre",
        onenter = begin,
        next = name,
        events = { EventHandler("unequip", pose.go_to("idle")) },
    })
    local function ready(inst)
        inst.sg:RemoveStateTag(winding)
    end
    table.insert(specs, {
        name = name,
        tags = { winding, doing, "working" },
        anim = anim .. "_loop",
        timeline = { FrameEvent(at, pose.perform), FrameEvent(again, ready) },
        onenter = begin,
        next = "idle",
        events = { EventHandler("unequip", pose.go_to("idle")) },
    })
end

labour("chop", "chopping", "chop", 2, 9)
labour("mine", "mining", "pickaxe", 7, 9)
labour("hammer", "hammering", "pickaxe", 7, 9)
labour("dig", "digging", "shovel", 15, 15)

local function land_blow(inst)
    inst:PerformBufferedAction()
    inst.sg:RemoveStateTag("abouttoattack")
end

table.insert(specs, {
    name = "attack",
    tags = { "attack", "notalking", "abouttoattack", "autopredict" },
    timeline = { FrameEvent(8, land_blow) },
    ontimeout = pose.go_to("idle"),
    onenter = function(inst)
        local combat, action = inst.components.combat, inst:GetBufferedAction()
        if combat:InCooldown() then
            inst:ClearBufferedAction()
            return inst.sg:GoToState("idle")
        end
        local armed = combat:GetWeapon() ~= nil
        inst.sg.statemem.attacktarget = action and action.target
        combat:SetTarget(inst.sg.statemem.attacktarget)
        combat:StartAttack()
        inst.components.locomotor:Stop()
        inst.AnimState:PlayAnimation(armed and "atk" or "punch")
        inst.sg:SetTimeout(math.max(combat.min_attack_period, (armed and 13 or 24) * FRAMES))
    end,
    onexit = function(inst)
        inst.components.combat:SetTarget(nil)
        if inst.sg:HasStateTag("abouttoattack") then
            inst.components.combat:CancelAttack()
        end
    end,
})

---@return State[] states New ones on each call, since mods change them in place.
return function()
    local states = {}
    for _, spec in ipairs(specs) do
        local own = shallowcopy(spec)
        own.timeline, own.events = {}, {}
        for place, event in ipairs(spec.timeline or {}) do
            own.timeline[place] = TimeEvent(event.time, event.fn)
        end
        for place, handler in ipairs(spec.events or {}) do
            own.events[place] = EventHandler(handler.name, handler.fn)
        end
        pose.add(states, own)
    end
    return states
end
