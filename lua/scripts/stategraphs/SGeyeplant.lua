-- The eyeplant. It has no brain: it bites whatever it has targeted, and does what its lureplant asks.
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")

local CHEW_SECONDS = 1

local states = {}
local add = require("stategraphs/common/scene")(states)

local function watch(inst)
    local combat = inst.components.combat
    if not combat.target then
        inst.sg:GoToState("idle")
    elseif not combat:InCooldown() and combat:CanAttack(combat.target) then
        inst.sg:GoToState("attack", combat.target)
    end
end

local function on_rest(inst)
    if inst.components.combat.target then
        inst.sg:GoToState("alert")
    end
end

local function chew(inst)
    inst.sg:SetTimeout(CHEW_SECONDS + math.random())
end

add("idle", "idle canrotate", { loop = true, next = false, onenter = on_rest, on = { newcombattarget = on_rest } })
add("alert", "idle canrotate", { anim = "lookat", loop = true, next = false, onupdate = watch })
add("attack", "attack canrotate", { anim = "atk", onenter = creature.wind_up, at = { [14] = creature.strike } })
add("walk_start", "idle canrotate", { anim = "idle" })
add("spawn", "busy", {})
add("action", "idle canrotate", { anim = "idle", onenter = pose.perform })
add("eat_enter", "busy canrotate", { anim = "atk", at = { [14] = pose.perform }, next = "eat_loop" })
add("eat_loop", "busy", { loop = true, next = false, onenter = chew, ontimeout = pose.go_to("idle") })

return creature.graph("eyeplant", {
    states = states,
    actions = { HARVEST = "eat_enter", PICK = "eat_enter", PICKUP = "eat_enter", MURDER = "action" },
})
