-- A woven shadow crawls to its stalker and waits there. Without one it roams for a few seconds, then dies.
require("behaviours/leash")
require("behaviours/standstill")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")

local LEASH_DIST = 1.05
local BEREAVED_SECONDS, MASTERLESS_SECONDS = 1, 3
local THINK_PERIOD = 1

local function GetTarget(inst)
    return inst.components.entitytracker:GetEntity("stalker")
end

local function GetTargetPos(inst)
    local stalker = GetTarget(inst)
    return stalker and stalker:GetPosition()
end

local function ShouldDie(self)
    if not self.delay then
        local least = self.inst.stalkerdead and BEREAVED_SECONDS or MASTERLESS_SECONDS
        self.delay = GetTime() + least * (1 + math.random())
    end
    return GetTime() > self.delay
end

local StalkerMinionBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function StalkerMinionBrain:OnStart()
    local inst = self.inst
    local function has_stalker()
        return GetTarget(inst) ~= nil
    end
    local function has_time_left()
        return not ShouldDie(self)
    end
    local function die()
        inst.components.health:Kill()
    end
    local root = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        Leash(inst, GetTargetPos, LEASH_DIST, LEASH_DIST),
        WhileNode(has_stalker, "ReachedStalker", StandStill(inst)),
        WhileNode(has_time_left, "DelayDeath", Wander(inst)),
        ActionNode(die),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return StalkerMinionBrain
