-- The lureplant: closed, showing its bait, or dormant.
require("stategraphs/commonstates")
local is_dead = require("components/shared/upkeep").is_dead
local pose = require("stategraphs/common/pose")

local states = {}
local add = require("stategraphs/common/scene")(states)

local function fall(inst)
    RemovePhysicsColliders(inst)
    inst:DropDeathLoot()
end

add("idlein", "idle hiding vine", { anim = "idle", loop = true, next = false })
add("idleout", "idle", { anim = "idle_out", loop = true, next = false })
add("hibernate", "idle hiding", { anim = "idle_hidden", loop = true, next = false })
add("emerge", "idle hiding vine", { anim = "idle_trans", next = "idlein" })
add("showbait", "busy noelectrocute", { anim = "emerge", next = "taunt" })
add("taunt", "idle", { next = "idleout" })
add("hidebait", "busy hiding noelectrocute vine", { anim = "hide", next = "idlein" })
add("picked", "busy hiding noelectrocute", { next = "hibernate" })
add("spawn", "busy hiding noelectrocute", { anim = "grow", next = "hibernate" })
add("hitin", "busy hiding hit vine", { anim = "hit", next = "idlein" })
add("hitout", "busy hit", { anim = "hit_out", next = "idleout" })
add("hithibernate", "busy hiding hit", { anim = "hit_hidden", next = "hibernate" })
add("death", "busy", { anim = "death_hidden", onenter = fall, next = false })
add("deathvine", "busy", { anim = "death", onenter = fall, next = false })
CommonStates.AddElectrocuteStates(states, nil, nil, { onanimover = pose.go_to("idlein") })

local function on_attacked(inst)
    local sg = inst.sg
    if not is_dead(inst) then
        sg:GoToState(sg:HasStateTag("vine") and "hitin" or sg:HasStateTag("hiding") and "hithibernate" or "hitout")
        inst:PushEvent("hidebait")
    end
end

local function on_death(inst)
    inst.sg:GoToState(inst.sg:HasStateTag("vine") and "deathvine" or "death")
end

return StateGraph(
    "lureplant",
    states,
    { EventHandler("attacked", on_attacked), EventHandler("death", on_death) },
    "idlein"
)
