-- BrainCommon: a follower joins in when its leader chops or mines.
require("behaviours/chattynode")
require("behaviours/doaction")

local ACTION_TIMEOUT = 3
local OFF_LIMITS = { "carnivalgame_part", "event_trigger", "waxedplant" }

local function leader_of(inst)
    return inst.components.follower and inst.components.follower:GetLeader()
end

local function job(action, state_tag)
    local workable = { action .. "_workable" }
    return {
        Starter = function(inst)
            local leader = leader_of(inst)
            return leader ~= nil and leader.sg ~= nil and leader.sg:HasStateTag(state_tag)
        end,
        KeepGoing = function(inst, leaderdist)
            local leader = leader_of(inst)
            return leader ~= nil and inst:IsNear(leader, leaderdist)
        end,
        FindNew = function(inst, _, finddist)
            local leader = leader_of(inst)
            local target = FindEntity(inst, finddist, nil, workable, OFF_LIMITS)
                or (leader and FindEntity(leader, finddist, nil, workable, OFF_LIMITS))
            return target and BufferedAction(inst, target, ACTIONS[action]) or nil
        end,
    }
end

local assist = { AssistLeaderDefaults = { CHOP = job("CHOP", "chopping"), MINE = job("MINE", "mining") } }

---@class AssistParameters
---@field action string "CHOP" or "MINE", or any label when all three functions are given
---@field starter? function
---@field keepgoing? function
---@field finder? function
---@field keepgoing_leaderdist? number
---@field finder_finddist? number
---@field chatterstring? string
---@field shouldrun? boolean

---@param brain Brain
---@param parameters AssistParameters
---@return BehaviourNode
function assist.NodeAssistLeaderDoAction(brain, parameters)
    local inst, defaults = brain.inst, assist.AssistLeaderDefaults[parameters.action] or {}
    local leaderdist = parameters.keepgoing_leaderdist or TUNING.FOLLOWER_HELP_LEADERDIST
    local finddist = parameters.finder_finddist or TUNING.FOLLOWER_HELP_FINDDIST
    local function bound(fn)
        return function()
            return fn(inst, leaderdist, finddist)
        end
    end

    local keep_going, chatter = bound(parameters.keepgoing or defaults.KeepGoing), parameters.chatterstring
    local label = chatter and "DoAction_Chatty" or "DoAction_NoChatty"
    local work =
        DoAction(inst, bound(parameters.finder or defaults.FindNew), label, parameters.shouldrun, ACTION_TIMEOUT)
    local loop = LoopNode({ ConditionNode(keep_going), chatter and ChattyNode(inst, chatter, work) or work })
    return IfThenDoWhileNode(bound(parameters.starter or defaults.Starter), keep_going, parameters.action, loop)
end

return assist
