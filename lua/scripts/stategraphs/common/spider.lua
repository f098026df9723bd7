-- The stategraph that land and water spiders both start from: one gait, long meals, and a flinch that stops nothing.
local creature = require("stategraphs/common/creature")
local is_dead = require("components/shared/upkeep").is_dead
local pose = require("stategraphs/common/pose")

local MOVING_TAGS = { "moving", "canrotate" }

local function on_locomote(inst)
    local tags, wants_to_move = inst.sg.tags, inst.components.locomotor:WantsToMoveForward() or false
    if not (tags.busy or tags.attack) and wants_to_move ~= (tags.moving or false) then
        inst.sg:GoToState(wants_to_move and "premoving" or "idle")
    end
end

local function stride(name, anim, method)
    local function drive(inst)
        local locomotor = inst.components.locomotor
        locomotor[method](locomotor)
    end
    return pose.state({ name = name, tags = MOVING_TAGS, anim = anim, moving = true, onenter = drive, next = "moving" })
end

local function lasting(name, tags, anim, least, most)
    local function onenter(inst)
        inst.sg:SetTimeout(GetRandomMinMax(least, most))
    end
    local ontimeout = pose.go_to("idle")
    return pose.state({ name = name, tags = tags, anim = anim, loop = true, onenter = onenter, ontimeout = ontimeout })
end

local function finish_looking(inst)
    inst:PerformBufferedAction()
    if inst:IsValid() then
        inst.sg:GoToState("idle")
    end
end

---@class SpiderGraphSpec: CreatureGraphSpec
---@field attack_for? fun(inst: EntityScript, target: EntityScript?): string? a state to use instead of "attack"

---@param name string
---@param own SpiderGraphSpec
---@return StateGraph
return function(name, own)
    local states = {
        stride("premoving", "walk_pre", "WalkForward"),
        stride("moving", "walk_loop", own.walks and "WalkForward" or "RunForward"),
        lasting("eat_loop", { "busy" }, "eat_loop", 1, 2),
        lasting("trapped", { "busy", "trapped", "noelectrocute" }, "cower_loop", 1, 1),
        creature.gesture("taunt", "taunt"),
        creature.gesture("hit", "hit", {}),
        pose.state({ name = "dropper_enter", tags = { "busy" }, anim = "enter", next = "taunt" }),
        pose.state({ name = "investigate", tags = { "busy" }, anim = "taunt", next = finish_looking }),
    }
    local function on_attack(inst, data)
        local target = data and data.target
        if not (is_dead(inst) or inst.sg:HasStateTag("busy")) then
            inst.sg:GoToState(own.attack_for and own.attack_for(inst, target) or "attack", target)
        end
    end
    local events = {
        EventHandler("locomote", on_locomote),
        EventHandler("doattack", on_attack),
        creature.on("trapped", "trapped"),
    }
    return creature.graph(name, {
        idle = "idle",
        walks = own.walks,
        also = "CorpseStates LunarPreRiftMutationStates " .. own.also,
        states = JoinArrays(states, own.states),
        events = JoinArrays(events, own.events or {}),
        actions = own.actions,
    })
end
