-- A woven shadow: it bursts from the ground, lurches along a stride at a time, and melts away.
require("stategraphs/commonstates")
local pose = require("stategraphs/common/pose")
local wreck = require("prefabs/makers/wreck")

local EMERGE_REACH = 0.8

local states = {}
local add = require("stategraphs/common/scene")(states)

local function follow_orders(inst)
    inst.sg:GoToState(inst.components.locomotor:WantsToMoveForward() and "walk" or "idle")
end

local function set_off(inst)
    if inst.components.locomotor:WantsToMoveForward() then
        inst.sg:GoToState("walk")
    end
end

local function lurch(inst)
    inst.components.locomotor:WalkForward()
end

local function coast(inst)
    inst.Physics:Stop()
end

local function start_stride(inst)
    local first = inst.movestarttime and coast or lurch
    first(inst)
    inst.sg:SetTimeout(inst.movestarttime or inst.movestoptime)
end

local function finish_stride(inst)
    local second = inst.movestarttime and inst.components.locomotor:WantsToMoveForward() and lurch or coast
    second(inst)
end

local function burst(inst)
    inst.components.health:SetInvincible(true)
    inst.sg:SetTimeout(inst.emergeimmunetime)
    wreck.erupt(inst, EMERGE_REACH, "fossil", "flying", "ghost", "locomotor")
end

local function melt(inst)
    inst.persists = false
    inst:AddTag("NOCLICK")
    RemovePhysicsColliders(inst)
end

add("idle", "idle canrotate", { loop = true, next = false, on = { locomote = set_off } })
add(
    "walk",
    "moving canrotate",
    { moving = true, onenter = start_stride, ontimeout = finish_stride, next = follow_orders }
)
add("emerge", "busy noattack", {
    anim = "spawn",
    next = false,
    onenter = burst,
    ontimeout = pose.go_to("emerge2"),
    onexit = function(inst)
        inst.components.health:SetInvincible(false)
    end,
})
add("emerge2", "busy", { anim = "spawn_pst" })
add("death", "busy dead", {
    onenter = melt,
    frames = 4,
    next = function(inst)
        inst:Remove()
    end,
})

local function be_eaten(inst)
    if not inst.sg:HasStateTag("dead") then
        inst.sg:GoToState("death")
    end
end

local events = { CommonHandlers.OnDeath(), EventHandler("stalkerconsumed", be_eaten) }

return StateGraph("stalker_minion", states, events, "idle")
