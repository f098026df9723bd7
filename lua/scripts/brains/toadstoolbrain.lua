-- The toadstool returns to its hole to grow sporecaps, fights near it, and burrows away when it is left alone.
require("behaviours/chaseandattack")
require("behaviours/leash")
require("behaviours/wander")

local MAX_CHANNEL_LEASH_TIME = 15
local CHANNEL_LEASH_DIST, CHANNEL_RETURN_DIST = 8, 6
local LEASH_DIST, RETURN_DIST, WANDER_DIST = 30, 25, 5
local FLEE_WARNING_DELAY, FLEE_DELAY = 3.5, 10
local TOP_LEVEL = 3
local THINK_PERIOD = 1

local function GetHomePos(inst)
    return inst.components.knownlocations:GetLocation("spawnpoint")
end

local function ShouldChannel(self)
    local inst, timer = self.inst, self.inst.components.timer
    local wanted = timer:TimerExists("channel")
        or inst.engaged and inst.level < TOP_LEVEL and not timer:TimerExists("mushroomsprout_cd")
    self.timetochanneling = wanted and self.timetochanneling or nil
    return wanted
end

local function ShouldTryReturningToHole(self)
    self.timetochanneling = self.timetochanneling or GetTime() + MAX_CHANNEL_LEASH_TIME
    return GetTime() < self.timetochanneling
end

local ToadstoolBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function ToadstoolBrain:OnStart()
    local inst = self.inst
    local function announce(event)
        return ActionNode(function()
            inst:PushEvent(event)
        end)
    end
    local function should_channel()
        return ShouldChannel(self)
    end
    local function has_time_to_return()
        return ShouldTryReturningToHole(self)
    end
    local function start_channeling()
        self.timetochanneling = 0
        inst:PushEvent("startchanneling")
    end
    local channel = PriorityNode({
        WhileNode(has_time_to_return, "ReturnToHole", Leash(inst, GetHomePos, CHANNEL_LEASH_DIST, CHANNEL_RETURN_DIST)),
        ActionNode(start_channeling),
    }, THINK_PERIOD)
    local root = PriorityNode({
        WhileNode(should_channel, "Channel", channel),
        Leash(inst, GetHomePos, LEASH_DIST, RETURN_DIST),
        ChaseAndAttack(inst),
        ParallelNode({
            SequenceNode({
                WaitNode(FLEE_WARNING_DELAY),
                announce("fleewarning"),
                WaitNode(FLEE_DELAY),
                announce("flee"),
            }),
            Wander(inst, GetHomePos, WANDER_DIST),
        }),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

function ToadstoolBrain:OnInitializationComplete()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    self.inst.components.knownlocations:RememberLocation("spawnpoint", Vector3(x, 0, z), true)
end

return ToadstoolBrain
