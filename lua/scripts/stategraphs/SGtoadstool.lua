-- The toadstool. Each "doattack" becomes a stomp, a spore bomb or a volley of boomshrooms, whichever is off cooldown.
local boss = require("prefabs/makers/boss")
local creature = require("stategraphs/common/creature")
local is_dead = require("components/shared/upkeep").is_dead

local STEADFAST = " noelectrocute nofreeze nosleep"
local ROAR_SCARE_TIME = 5

local states = {}
local add = require("stategraphs/common/scene")(states)

local function is_ready(inst, ability)
    return not inst.components.timer:TimerExists(ability .. "_cd")
end

local function cool_down(inst, ability)
    boss.restart_timer(inst, ability .. "_cd", inst[ability .. "_cd"])
end

local function is_free(inst)
    return not (inst.sg:HasStateTag("busy") or is_dead(inst))
end

local function wind_up(inst, targets)
    inst.sg.statemem.targets = targets
    inst.components.combat:StartAttack()
end

local function on_rest(inst)
    if inst.sg.mem.wantstoroar then
        inst.sg:GoToState("roar")
    end
end

local function roar(inst)
    inst.sg.mem.wantstoroar = nil
    inst.components.epicscare:Scare(ROAR_SCARE_TIME)
end

local function spore_bomb(inst)
    inst:DoSporeBomb(inst.sg.statemem.targets)
    cool_down(inst, "sporebomb")
end

local function volley(inst)
    local mem = inst.sg.mem
    inst:DoMushroomBomb()
    mem.mushroombomb_chains = ((mem.mushroombomb_chains or 0) + 1) % inst.mushroombomb_maxchain
    if mem.mushroombomb_chains == 0 then
        cool_down(inst, "mushroombomb")
    end
end

local function start_pounding(inst)
    wind_up(inst)
    cool_down(inst, "pound")
end

local function stomp(inst)
    inst.components.groundpounder:GroundPound()
end

add("idle", "idle", { loop = true, next = false, onenter = on_rest })
add("surface", "busy noattack" .. STEADFAST, { anim = "spawn_appear_toad", frames = 32, next = "roar" })
add("roar", "busy roar" .. STEADFAST, { anim = "phase_transition", at = { [22] = roar } })
add(
    "sporebomb",
    "attack busy canrotate sporebombing",
    { anim = "attack_infection", onenter = wind_up, at = { [21] = spore_bomb }, frames = 43 }
)
add(
    "mushroombomb",
    "attack busy canrotate mushroombombing",
    { anim = "attack_basic", onenter = wind_up, at = { [14] = volley } }
)
add(
    "pound_pre",
    "attack busy pounding" .. STEADFAST,
    { anim = "attack_pound_pre", onenter = start_pounding, at = { [36] = stomp }, next = "pound" }
)
add(
    "pound",
    "attack busy pounding" .. STEADFAST,
    { anim = "attack_pound_loop", at = { [7] = stomp }, next = "pound_pst" }
)
add("pound_pst", "attack busy pounding" .. STEADFAST, { anim = "attack_pound_pst", frames = 5 })
add("burrow", "busy noattack" .. STEADFAST, {
    anim = "reset",
    frames = 48,
    next = function(inst)
        inst:OnEscaped()
    end,
})

local function fall(inst)
    RemovePhysicsColliders(inst)
    inst.persists = false
    inst:DropDeathLoot()
end

add("death", "busy", { at = { [35] = fall, [150] = ErodeAway }, next = false })

local function grow_sprout(inst)
    local mem = inst.sg.mem
    mem.sproutangles = mem.sproutangles and mem.sproutangles[1] and mem.sproutangles or inst:FindMushroomSproutAngles()
    inst:DoMushroomSprout(mem.sproutangles)
    boss.restart_timer(inst, "channeltick", TUNING.TOADSTOOL_MUSHROOMSPROUT_TICK)
end

local function start_channeling(inst)
    local timer = inst.components.timer
    if not timer:TimerExists("channel") then
        timer:StartTimer("channel", TUNING.TOADSTOOL_MUSHROOMSPROUT_DURATION)
    end
    if not timer:TimerExists("channeltick") then
        grow_sprout(inst)
    end
end

local function on_timer(inst, data)
    local channeling = inst.sg:HasStateTag("channeling")
    if data.name == "channeltick" and channeling then
        grow_sprout(inst)
    elseif data.name == "channel" then
        inst.components.timer:StopTimer("channeltick")
        cool_down(inst, "mushroomsprout")
        if channeling then
            inst.sg:GoToState("channel_pst")
        end
    end
end

add("channel_pre", "busy channeling", { anim = "attack_channeling_pre", frames = 14, next = "channel" })
add(
    "channel",
    "busy channeling",
    { anim = "attack_channeling_loop", loop = true, onenter = start_channeling, next = false }
)
add(
    "channel_hit",
    "busy channeling hit",
    { anim = "attack_channeling_hit", onenter = CommonHandlers.UpdateHitRecoveryDelay, frames = 12, next = "channel" }
)
add(
    "channel_roar",
    "busy channeling roar" .. STEADFAST,
    { anim = "phase_transition", at = { [22] = roar }, frames = 40, next = "channel" }
)
add("channel_pst", "busy", { anim = "attack_channeling_pst", frames = 15 })

local function choose_attack(inst)
    local sg = inst.sg
    if not (is_free(inst) or sg.currentstate.name == "hit") then
        return
    end
    local carriers = is_ready(inst, "sporebomb") and inst:FindSporeBombTargets()
    if is_ready(inst, "pound") and inst.engaged then
        sg:GoToState("pound_pre")
    elseif carriers and carriers[1] then
        sg:GoToState("sporebomb", carriers)
    elseif is_ready(inst, "mushroombomb") then
        sg:GoToState("mushroombomb")
    end
end

local function on_roar(inst)
    inst.sg.mem.wantstoroar = true
    if inst.sg.currentstate.name == "channel" then
        inst.sg:GoToState("channel_roar")
    elseif is_free(inst) then
        inst.sg:GoToState("roar")
    end
end

local function on_attacked(inst)
    local state = inst.sg.currentstate.name == "channel" and "channel_hit"
        or (is_free(inst) or inst.sg:HasStateTag("frozen")) and "hit"
    if state and not is_dead(inst) and not CommonHandlers.HitRecoveryDelay(inst) then
        inst.sg:GoToState(state)
    end
end

return creature.graph("toadstool", {
    walks = true,
    also = "CorpseStates VoidFallStates",
    states = states,
    events = {
        EventHandler("doattack", choose_attack),
        EventHandler("attacked", on_attacked),
        EventHandler("roar", on_roar),
        EventHandler("timerdone", on_timer),
        creature.when_free("startchanneling", "channel_pre"),
        EventHandler("flee", function(inst)
            if not is_dead(inst) and not inst.sg:HasStateTag("noattack") then
                inst.sg:GoToState("burrow")
            end
        end),
    },
})
