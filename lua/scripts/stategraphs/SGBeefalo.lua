-- The beefalo and its calf. Between strolls it grazes, swishes its tail or bellows, and a hungry tame one begs.
local aimed_attack = require("stategraphs/common/aimedattack")
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")

local gesture = creature.gesture
local RESTING, EASY = { "idle", "canrotate" }, { "canrotate" }
local WATCHING = { "alert", "idle", "canrotate" }

local function pending_change(inst)
    return (inst.domesticationPending and "become_domesticated")
        or (inst.hairGrowthPending and "hair_growth")
        or (inst.growUpPending and "grow_up")
end

local function rest(inst)
    local change = pending_change(inst)
    if change then
        inst.sg:GoToState(change)
    else
        inst.sg:SetTimeout(2 + 2 * math.random())
    end
end

local function pastime(inst)
    local taming, roll = inst.components.domesticatable, math.random()
    if taming and inst:ShouldBeg() and FindClosestPlayerToInst(inst, TUNING.BEEFALO_TARGET_DIST, true) then
        return "beg"
    elseif taming and inst:GetIsInMood() and roll < 0.5 then
        return "matingcall"
    end
    return roll < 0.3 and "graze" or roll < 0.6 and "bellow" or roll < 0.8 and "shake" or "tailswish"
end

local function lasting(least, spread)
    return function(inst)
        inst.sg:SetTimeout(least + spread * math.random())
    end
end

local function looped(name, anim, tags, onenter, ontimeout)
    return pose.state({ name = name, anim = anim, loop = true, tags = tags, onenter = onenter, ontimeout = ontimeout })
end

local function changing(name, anim, change)
    return pose.state({ name = name, anim = anim, tags = { "busy" }, onenter = change, next = "idle" })
end

local function pass_the_time(inst)
    inst.sg:GoToState(pastime(inst))
end

local function die(inst)
    RemovePhysicsColliders(inst)
    inst:DropDeathLoot()
    if inst.components.health.nofadeout then
        inst.persists = false
        inst:DoTaskInTime(2, ErodeAway)
    end
end

local function on_eat(inst, data)
    if not inst.components.health:IsDead() and not inst.sg:HasStateTag("attack") then
        inst.sg:GoToState(data and data.full and "flatulate" or "eat")
    end
end

local states = {
    looped("idle", "idle_loop", RESTING, rest, pass_the_time),
    looped("graze", "graze_loop", EASY, lasting(1, 5), pose.go_to("idle")),
    looped("alert", "alert_idle", WATCHING, lasting(2, 2), pose.go_to("actual_alert")),
    looped("actual_alert", "alert_idle", WATCHING, lasting(2, 2), pose.go_to("idle")),
    gesture("shake", "shake", RESTING),
    gesture("bellow", "bellow", EASY),
    gesture("beg", "beg_loop", EASY),
    gesture("pleased", "brush", EASY),
    gesture("meh", "shake", EASY),
    gesture("graze_empty", "graze2_pre", EASY),
    gesture("tailswish", "tail_swish", {}),
    gesture("matingcall", "mating_taunt1", {}),
    gesture("hit", "hit", {}),
    gesture("eat", "eat"),
    gesture("flatulate", "fart"),
    gesture("regurgitate", "vomit"),
    gesture("badfood", "intestinal_cramp"),
    gesture("refuse", "refuse"),
    gesture("shaved", "shave", { "busy", "sleeping" }),
    gesture("unhitch", "shake", { "busy", "canrotate", "idle" }),
    creature.action("hitch", "idle_loop", 1, { "busy", "canrotate", "idle" }),
    creature.attack(15),
    pose.state({ name = "death", anim = "death", tags = { "busy", "nointerrupt" }, onenter = die }),

    changing("become_domesticated", "transform", function(inst)
        inst:UpdateDomestication()
    end),
    changing("shake_off_saddle", "shakesaddle", function(inst)
        inst.components.rideable:SetSaddle(nil, nil)
    end),
    changing("hair_growth", "hair_growth_pre", function(inst)
        inst.hairGrowthPending, inst.components.beard.bits = nil, TUNING.BEEFALO_BEARD_BITS
        inst.components.brushable:SetBrushable(true, true)
        inst:AddTag("has_beard")
    end),
    changing("grow_up", "hair_growth_pre", function(inst)
        inst.growUpPending = nil
        inst.components.growable:SetStage(inst.components.growable:GetNextStage())
    end),
}

local events = {
    aimed_attack(),
    EventHandler("eat", on_eat),
    EventHandler("brushed", function(inst, data)
        inst.sg:GoToState(data.numprizes > 0 and "pleased" or "meh")
    end),
    creature.when_free("heardhorn", "bellow"),
    creature.when_free("loseloyalty", "shake"),
    creature.when_free("refusedrider", "refuse"),
    creature.on("unhitch", "unhitch"),
    CommonHandlers.OnIpecacPoop(),
    CommonHandlers.OnStep(),
}

return creature.graph("beefalo", {
    walks = true,
    runs = true,
    also = "IpecacPoopState",
    states = states,
    events = events,
    actions = { HITCH = "hitch" },
})
