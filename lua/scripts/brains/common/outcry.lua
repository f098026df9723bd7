-- The panics of a creature that talks. `lines` is what the names of its lists in STRINGS begin with.
require("behaviours/avoidelectricfence")
require("behaviours/chattynode")
require("behaviours/panic")
local BrainCommon = require("brains/braincommon")

local DESERTION_CHANCE = 0.25

local outcry = {}

---@param label string
---@param test fun(inst: EntityScript): any
---@param ending string
---@param behaviour fun(inst: EntityScript): BehaviourNode
---@return fun(inst: EntityScript, lines: string): BehaviourNode
local function branch(label, test, ending, behaviour)
    return function(inst, lines)
        local function holds()
            return test(inst)
        end
        return WhileNode(holds, label, ChattyNode(inst, lines .. ending, behaviour(inst)))
    end
end

local function is_haunted(inst)
    return inst.components.hauntable ~= nil and inst.components.hauntable.panic
end

local function is_scorched(inst)
    return inst.components.health.takingfiredamage
end

---@param inst EntityScript
---@param lines string
---@return BehaviourNode
function outcry.scared(inst, lines)
    return BrainCommon.PanicWhenScared(inst, DESERTION_CHANCE, lines .. "PANICBOSS")
end

outcry.haunted = branch("PanicHaunted", is_haunted, "PANICHAUNT", Panic)
outcry.on_fire = branch("OnFire", is_scorched, "PANICFIRE", Panic)
outcry.shocked = branch("Shocked", BrainCommon.ShouldAvoidElectricFence, "PANICELECTRICITY", AvoidElectricFence)
outcry.home_on_fire = branch("OnFire", require("brains/common/home").is_on_fire, "PANICHOUSEFIRE", Panic)

return outcry
