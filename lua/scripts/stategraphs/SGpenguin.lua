-- The penguin: it waddles, slides on its belly when in a hurry, and leaves the world by flying off.
local aimed_attack = require("stategraphs/common/aimedattack")
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")

local FLIGHT_TIME = 2

local function take_off(inst)
    inst.sg:SetTimeout(FLIGHT_TIME)
end

local function on_flyaway(inst)
    if not (inst.components.health:IsDead() or inst.sg:HasStateTag("flight")) then
        inst.sg:GoToState("flyaway")
    end
end

return creature.graph("penguin", {
    walks = true,
    runs = true,
    states = {
        creature.attack(15, { tags = { "attack" } }),
        creature.action("action", "idle", 0, {}),
        creature.action("migrate", "idle_loop", 0, {}),
        creature.action("pickup", "pickup", 12),
        creature.action("eat_loop", "eat", 10),
        creature.gesture("eat_pre", "atk_pre"),
        creature.gesture("taunt", "taunt"),
        creature.gesture("appear", "slide_loop"),
        creature.gesture("landing", "slide_post"),
        pose.state({
            name = "flyaway",
            anim = "takeoff_vertical_pre",
            tags = { "busy", "flight", "noelectrocute" },
            onenter = take_off,
            ontimeout = EntityScript.Remove,
        }),
    },
    events = { aimed_attack(), EventHandler("flyaway", on_flyaway), CommonHandlers.OnStep() },
    actions = { GOHOME = "migrate", WALKTO = "migrate", EAT = "eat_loop", PICKUP = "pickup" },
})
