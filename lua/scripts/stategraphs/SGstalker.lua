-- A stalker. What it is too busy for, such as a roar or a flinch, it does on next coming to rest.
require("stategraphs/commonstates")
local is_dead = require("components/shared/upkeep").is_dead
local pose = require("stategraphs/common/pose")

local ROAR_SCARE_TIME = 5
-- Events that wait their turn, the most pressing first, each with its state.
local URGES =
    { { "roar", "taunt" }, { "flinch", "flinch" }, { "skullache", "skullache" }, { "fallapart", "fallapart" } }
local ABILITIES = {
    { "doattack", "attack" },
    { "fossilsnare", "snare" },
    { "fossilspikes", "spikes" },
    { "shadowchannelers", "summon_channelers_pre" },
    { "fossilminions", "summon_minions_pre" },
    { "fossilfeast", "eat_pre" },
    { "mindcontrol", "mindcontrol_pre" },
}

local states = {}
local add = require("stategraphs/common/scene")(states)

local function wants_gate(inst)
    return inst.returntogate and not inst.components.combat:HasTarget()
end

local function on_rest(inst)
    if is_dead(inst) then
        return inst.sg:GoToState("death2")
    end
    for _, urge in ipairs(URGES) do
        if inst.sg.mem["wantsto" .. urge[1]] then
            inst.sg.mem["wantsto" .. urge[1]] = nil
            return inst.sg:GoToState(urge[2])
        end
    end
    if wants_gate(inst) then
        inst.sg:GoToState("idle_gate")
    end
end

local function trail(inst)
    if inst.foreststalker then
        inst:DoTrail()
    end
end

local function strike(inst)
    inst.components.combat:DoAttack(inst.sg.statemem.target)
end

local function start_attack(inst)
    inst.sg.statemem.target = inst.components.combat.target
    inst.components.combat:StartAttack()
end

local function scare(inst)
    if inst.components.epicscare then
        inst.components.epicscare:Scare(ROAR_SCARE_TIME)
    end
end

add("idle", "idle canrotate", { onenter = on_rest, at = { [0] = trail }, frames = 26 })
add("resurrect", "busy noattack", { anim = "enter", frames = 67, next = "taunt" })
add("taunt", "busy roar", { anim = "taunt1", at = { [19] = scare }, frames = 58 })
add("attack", "attack busy", { onenter = start_attack, at = { [32] = strike }, frames = 63 })
add("hit", "busy hit", { onenter = CommonHandlers.UpdateHitRecoveryDelay })
add("flinch", "busy delaydeath flinch", { anim = "taunt2_pre", next = "flinch_loop" })
add("flinch_loop", "busy delaydeath flinch", { anim = "pain_loop", frames = 24 })
add("skullache", "busy delaydeath skullache", { frames = 68 })
add("fallapart", "busy delaydeath fallapart", { frames = 50 })
CommonStates.AddWalkStates(states, { walktimeline = { TimeEvent(0, trail), TimeEvent(18 * FRAMES, trail) } })
CommonStates.AddSinkAndWashAshoreStates(states)
require("stategraphs/stalker/abilities")(add)

-- The brain renews `returntogate` for as long as it wants the stalker there.
local function stay_at_gate(inst)
    local staying = wants_gate(inst)
    inst.returntogate = nil
    inst.sg:GoToState(staying and "idle_gate_loop" or "idle_gate_pst")
end

local function chatter(id)
    return function(inst)
        inst:BattleChatter(id, true)
    end
end

add(
    "idle_gate",
    "busy caninterrupt usinggate",
    { anim = "gate_pre", onenter = chatter("usegate"), next = stay_at_gate }
)
add("idle_gate_loop", "busy caninterrupt usinggate", { anim = "gate_loop", frames = 17, next = stay_at_gate })
add("idle_gate_pst", "busy caninterrupt", { anim = "gate_pst", frames = 12 })

local function collapse(inst)
    inst:AddTag("NOCLICK")
    if inst.atriumstalker then
        inst:BattleChatter(inst:IsAtriumDecay() and "decaycry" or "deathcry", true)
    end
end

local function shed(inst)
    RemovePhysicsColliders(inst)
    if inst.persists then
        inst.persists = false
        inst:DropDeathLoot()
    end
end

local function focus(enable)
    return function(inst)
        inst:EnableCameraFocus(enable)
    end
end

add("death", "busy", { onenter = collapse, at = { [55] = shed, [150] = ErodeAway }, next = false })
add("death2", "busy movingdeath", { onenter = collapse, at = { [69] = shed, [150] = ErodeAway }, next = false })
add("death3", "busy", { onenter = pose.chain(collapse, focus(true)), frames = 10, next = "death3_pst" })
add("death3_pst", "busy", { at = { [303] = shed, [304] = focus(false), [450] = ErodeAway }, next = false })

local function is_free(inst)
    return not (inst.sg:HasStateTag("busy") or is_dead(inst))
end

local function on_death(inst)
    if not inst.sg:HasStateTag("delaydeath") then
        inst.sg:GoToState(inst.atriumstalker and not inst:IsAtriumDecay() and "death3" or "death")
    end
end

local function on_attacked(inst)
    if is_dead(inst) then
        return
    elseif inst.hasshield then
        SpawnPrefab("stalker_shield").entity:SetParent(inst.entity)
    elseif
        (is_free(inst) or inst.sg:HasAnyStateTag("caninterrupt", "summoning"))
        and not CommonHandlers.HitRecoveryDelay(inst, TUNING.STALKER_HIT_RECOVERY)
    then
        inst.sg:GoToState("hit")
    end
end

local events = {
    CommonHandlers.OnLocomote(false, true),
    EventHandler("death", on_death),
    EventHandler("attacked", on_attacked),
}

for _, ability in ipairs(ABILITIES) do
    local function use(inst, data)
        if is_free(inst) or inst.sg:HasStateTag("hit") and not is_dead(inst) then
            inst.sg:GoToState(ability[2], data and data.targets)
        end
    end
    table.insert(events, EventHandler(ability[1], use))
end

for _, urge in ipairs(URGES) do
    local function feel(inst)
        if is_free(inst) then
            inst.sg:GoToState(urge[2])
        elseif not inst.sg:HasStateTag(urge[1]) then
            inst.sg.mem["wantsto" .. urge[1]] = true
        end
    end
    table.insert(events, EventHandler(urge[1], feel))
end

return StateGraph("SGstalker", states, events, "idle")
