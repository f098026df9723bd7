-- The branches of a pig that takes part in a contest, or watches a minigame.
require("behaviours/chattynode")
require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
require("behaviours/panic")
require("behaviours/runaway")
local ask = require("brains/common/ask")

local PERIOD = 0.1
local CHEER_DELAY, CHEER_SPREAD = 5, 15
local MAKE_ROOM_DIST, ROOM_MADE_DIST = 5, 7

local audience = {}

local function CurrentContestTarget(inst)
    local stage = inst.npc_stage
    return stage and stage.current_contest_target or stage
end

---Makes a function that gives an action on whatever the pig keeps in a field.
local function errand(field, action)
    return function(inst)
        return inst[field] and BufferedAction(inst, inst[field], ACTIONS[action])
    end
end

local function is_contestant(inst)
    return inst:HasTag("NPC_contestant")
end

local function has_stage_fright(inst)
    return inst.components.timer ~= nil and inst.components.timer:TimerExists("contest_panic")
end

local function cheer(inst, lines, subject)
    return ChattyNode(inst, lines, FaceEntity(inst, subject, subject), CHEER_DELAY, CHEER_SPREAD)
end

---@param inst EntityScript
---@return BehaviourNode
function audience.contest(inst)
    local panic = ChattyNode(inst, "PIG_TALK_CONTEST_PANIC", Panic(inst))
    local duties = PriorityNode({
        DoAction(inst, errand("yotb_prize_to_collect", "PICKUP"), "collect prize", true),
        DoAction(inst, errand("yotb_post_to_mark", "MARK"), "mark post", true),
        WhileNode(ask(inst, has_stage_fright), "Panic Contest", panic),
        cheer(inst, "PIG_TALK_CONTEST_OOOH", CurrentContestTarget),
    }, PERIOD)
    return WhileNode(ask(inst, is_contestant), "In contest", duties)
end

local function WatchingMinigame(inst)
    local spectator = inst.components.minigame_spectator
    return spectator and spectator:GetMinigame()
end

local function rules(inst)
    local game = WatchingMinigame(inst)
    return game and game.components.minigame
end

local function watchdist(which)
    return function(inst)
        return rules(inst)["watchdist_" .. which]
    end
end

local function is_wrestling(inst)
    return rules(inst).gametype == "pigking_wrestling"
end

local function is_intro(inst)
    local sg = WatchingMinigame(inst).sg
    return sg ~= nil and sg:HasStateTag("intro")
end

local function WatchingCheaters(inst)
    local game = WatchingMinigame(inst)
    for wrestler in pairs(game and game._minigame_elites or {}) do
        if wrestler:WasCheated() then
            return game
        end
    end
end

---@param inst EntityScript
---@param find_food fun(inst: EntityScript): BufferedAction?
---@return BehaviourNode
function audience.minigame(inst, find_food)
    local function take_seat(lines)
        local follow = Follow(inst, WatchingMinigame, watchdist("min"), watchdist("target"), watchdist("max"))
        return ChattyNode(inst, lines, follow)
    end
    local function make_room()
        return RunAway(inst, "minigame_participator", MAKE_ROOM_DIST, ROOM_MADE_DIST)
    end
    local function snack()
        return ChattyNode(inst, "PIG_TALK_FIND_MEAT", DoAction(inst, find_food))
    end

    local hushed = PriorityNode({ make_room(), snack(), FaceEntity(inst, WatchingMinigame, WatchingMinigame) }, PERIOD)
    local wrestling = PriorityNode({
        take_seat("PIG_TALK_GAME_GOTO"),
        WhileNode(ask(inst, is_intro), "Is Intro", hushed),
        ChattyNode(inst, "PIG_TALK_GAME_CHEER", make_room()),
        snack(),
        cheer(inst, "PIG_ELITE_SALTY", WatchingCheaters),
        cheer(inst, "PIG_TALK_GAME_CHEER", WatchingMinigame),
    }, PERIOD)
    local other_games = PriorityNode({
        take_seat("PIG_TALK_MISC_GAME_GOTO"),
        ChattyNode(inst, "PIG_TALK_MISC_GAME_CHEER", make_room()),
        snack(),
        cheer(inst, "PIG_TALK_MISC_GAME_CHEER", WatchingMinigame),
    }, PERIOD)
    local by_game = { IfNode(ask(inst, is_wrestling), "Is Pig King Wrestling", wrestling), other_games }
    return WhileNode(ask(inst, WatchingMinigame), "Watching Game", PriorityNode(by_game, PERIOD))
end

return audience
