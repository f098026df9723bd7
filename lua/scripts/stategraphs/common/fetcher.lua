-- What Polly Roger and the salty dog share: fetching, and being dismissed.
local creature = require("stategraphs/common/creature")
local pose = require("stategraphs/common/pose")

local fetcher = {}

---A state at whose end the creature is gone, having dropped what it carried.
---@return State
function fetcher.exit(name, anim, tags)
    local function let_go(inst)
        inst.persists = false
        inst.components.inventory:DropEverything()
    end
    return pose.state({ name = name, anim = anim, tags = tags, onenter = let_go, next = EntityScript.Remove })
end

---@param name string
---@param taking string the state in which it picks a thing up
---@param states State[]
---@param events EventHandler[]
---@return StateGraph
function fetcher.graph(name, taking, states, events)
    return creature.graph(name, {
        walks = true,
        states = JoinArrays(states, {
            creature.action(taking, "pickup", 6),
            creature.action("give", "give", 6),
            fetcher.exit("despawn", "idle_loop", { "busy", "nointerrupt" }),
        }),
        events = JoinArrays(events, { creature.on("despawn", "despawn") }),
        actions = { PICKUP = taking, CHECKTRAP = taking, GIVE = "give", GIVEALLTOPLAYER = "give", DROP = "give" },
    })
end

return fetcher
