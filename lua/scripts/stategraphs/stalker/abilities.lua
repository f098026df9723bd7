-- The states in which a stalker snares, summons, feasts and controls minds.
local pose = require("stategraphs/common/pose")

local SLAM_RANGE = 3.5
-- stylua: ignore
local UNSLAMMED_TAGS = {
    "INLIMBO", "notarget", "invisible", "noattack", "flight", "playerghost", "shadow", "shadowchesspiece",
    "shadowcreature",
}
local SUMMONING_LOOPS = { channelers = 2, minions = 6 }
-- It waits at its meal for minions this close, and puts up with this many blows.
local FEAST_WAIT_REACH, FEAST_PATIENCE = 2, 3

local function slam(inst)
    inst.components.combat:DoAreaAttack(inst, SLAM_RANGE, nil, nil, nil, UNSLAMMED_TAGS)
end

local function begin(ability)
    return function(inst, targets)
        inst.sg.statemem.targets = targets
        inst:StartAbility(ability)
    end
end

local function remember(inst, left)
    inst.sg.statemem.left = left
end

local function summoning(add, kind, method, ending, frames)
    local loop = "summon_" .. kind .. "_loop"
    add("summon_" .. kind .. "_pre", "busy summoning", {
        anim = "taunt3_pre",
        onenter = begin(kind),
        next = function(inst)
            inst[method](inst)
            inst:BattleChatter("summon_" .. kind)
            inst.sg:GoToState(loop, SUMMONING_LOOPS[kind])
        end,
    })
    add(loop, "busy summoning", {
        anim = "taunt3_loop",
        frames = frames,
        onenter = remember,
        next = function(inst)
            local left = (inst.sg.statemem.left or 1) - 1
            inst.sg:GoToState(left > 0 and loop or ending, left)
        end,
    })
    add(ending, "busy summoning", { anim = "taunt3_pst" })
end

local function next_course(inst)
    local hungry = inst.components.health:IsHurt()
    local state = hungry
        and (inst:FindMinions()[1] and "eat_loop" or inst:FindMinions(FEAST_WAIT_REACH)[1] and "eat_idle")
    local statemem = inst.sg.statemem
    -- Minions that are near but never arrive do not keep it waiting twice.
    if state == "eat_idle" and inst.sg.currentstate.name == "eat_idle" then
        state = nil
    end
    inst.sg:GoToState(state or "eat_pst", statemem.left)
end

local function disturb(inst)
    local statemem = inst.sg.statemem
    if not inst.hasshield then
        statemem.left = (statemem.left or FEAST_PATIENCE) - 1
        if statemem.left <= 0 and not inst.components.health:IsDead() then
            inst.sg:GoToState("hit")
        end
        return true
    end
end

local function feasting(add)
    local function course(name, spec)
        spec.onenter, spec.next, spec.on = remember, next_course, { attacked = disturb }
        add(name, "busy feasting", spec)
    end
    course("eat_pre", { anim = "taunt2_pre" })
    course("eat_idle", { anim = "taunt2_loop1", frames = 18 })
    course("eat_loop", {
        anim = "taunt2_loop2",
        frames = 21,
        at = {
            [9] = function(inst)
                inst:EatMinions()
            end,
        },
    })
    add("eat_pst", "busy", { anim = "taunt2_pst", frames = 8 })
end

local function mind_control(add)
    add(
        "mindcontrol_pre",
        "busy mindcontrol",
        { anim = "control_pre", onenter = begin("mindcontrol"), next = "mindcontrol_loop" }
    )
    add("mindcontrol_loop", "busy mindcontrol", {
        anim = "control_loop",
        loop = true,
        next = false,
        ontimeout = pose.go_to("mindcontrol_pst"),
        onenter = function(inst)
            inst.sg:SetTimeout(TUNING.STALKER_MINDCONTROL_DURATION)
        end,
        onupdate = function(inst)
            if inst:MindControl() == 0 then
                inst.sg:GoToState("mindcontrol_pst")
            end
        end,
    })
    add("mindcontrol_pst", "busy mindcontrol", { anim = "control_pst", frames = 8 })
end

---@param add fun(name: string, tags: string, spec: SceneSpec)
return function(add)
    add("snare", "attack busy snare", {
        anim = "attack1",
        frames = 39,
        onenter = begin("snare"),
        at = {
            [24] = slam,
            [26] = function(inst)
                inst:SpawnSnares(inst.sg.statemem.targets or {})
            end,
        },
    })
    add("spikes", "attack busy spikes", {
        anim = "spike",
        frames = 61,
        onenter = begin("spikes"),
        at = {
            [6] = function(inst)
                inst:SpawnSpikes()
            end,
            [50] = slam,
        },
    })
    summoning(add, "channelers", "SpawnChannelers", "summon_channelers_pst", 35)
    summoning(add, "minions", "SpawnMinions", "summon_minion_pst", 5)
    feasting(add)
    mind_control(add)
end
