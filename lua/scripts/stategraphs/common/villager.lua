-- The stategraph that pigs and bunnymen both start from: they walk, run, punch, pick things up and go indoors.
local creature = require("stategraphs/common/creature")

---@param name string
---@param own CreatureGraphSpec
---@return StateGraph
return function(name, own)
    local states = {
        creature.attack(13),
        creature.action("pickup", "pig_pickup", 10),
        creature.action("gohome", "pig_pickup", 4),
        creature.gesture("abandon", "abandon"),
        creature.gesture("cheer", "buff"),
        creature.gesture("refuse", "pig_reject"),
    }
    local events = { CommonHandlers.OnStep(), creature.when_free("cheer", "cheer") }
    local actions = { EAT = "eat", GOHOME = "gohome", PICKUP = "pickup", EQUIP = "pickup", ADDFUEL = "pickup" }
    return creature.graph(name, {
        walks = true,
        runs = true,
        fidget = "funnyidle",
        also = "HopStates SinkAndWashAshoreStates VoidFallStates CorpseStates ParasiteReviveState " .. (own.also or ""),
        states = JoinArrays(states, own.states),
        events = JoinArrays(events, own.events),
        actions = shallowcopy(own.actions or {}, actions),
    })
end
