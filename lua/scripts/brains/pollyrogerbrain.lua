-- Polly Roger and the salty dog fetch loose items for their leader and keep clear of anything hostile. With nothing to
-- fetch, the dog goes for a swim, and shakes the salt from its coat once it is back on land.
require("behaviours/follow")
require("behaviours/runaway")
require("behaviours/standstill")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local GetLeader = require("brains/common/company").leader

local AVOID_MONSTER_DIST, AVOID_MONSTER_STOP = 3, 6
local SEE_MONSTER_DIST, STOP_RUN_DIST = 5, 10
local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 0, 6, 8
local MAX_WANDER, MAX_SALT_IDLE_DIST_SQ = 6, 256
local WANDER_TIMING = { minwalktime = 0.25, randwalktime = 0.25, minwaittime = 1.5, randwaittime = 1.5 }
local WANDER_DATA = { leashwhengoinghome = true }
local SEARCH_STEP, EIGHTH_TURNS = 2, { 0, 1, -1, 2, -2, 3, -3, 4 }
local THINK_PERIOD = 0.25

local function is_not_leader(monster, inst)
    return not monster:HasTag("player") and monster ~= GetLeader(inst)
end

local ShouldRunAway = { tags = { "hostile" }, notags = { "NOCLICK", "invisible" }, fn = is_not_leader }

local function closetoleader(inst)
    local leader = not inst.sg:HasStateTag("busy") and GetLeader(inst)
    return leader and inst:IsNear(leader, TUNING.POLLY_ROGERS_RANGE) or nil
end

local function IsWanderOcean(pt)
    return TheWorld.Map:IsOceanAtPoint(pt.x, pt.y, pt.z)
end

-- Outermost ring first, and on each ring the side that the dog is already on.
local function FindNearbyOceanPos(inst)
    local centre = GetLeader(inst) or inst
    local origin, bearing = centre:GetPosition(), centre:GetAngleToPoint(inst.Transform:GetWorldPosition())
    local nearest_eighth = math.floor(bearing / 45 + 0.5)
    for radius = MAX_FOLLOW_DIST, SEARCH_STEP, -SEARCH_STEP do
        for _, turn in ipairs(EIGHTH_TURNS) do
            local angle = (nearest_eighth + turn) * math.pi / 4
            local point = Vector3(origin.x + radius * math.cos(angle), 0, origin.z - radius * math.sin(angle))
            if IsWanderOcean(point) then
                return point
            end
        end
    end
end

local function is_fully_salted(inst)
    local counter = inst.components.counter
    return counter ~= nil and counter:GetCount("salty") >= TUNING.SALTY_DOG_MAX_SALT_COUNT
end

local PollyRogerBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function PollyRogerBrain:OnStart()
    local inst, nearbyoceanpoint = self.inst, nil
    local function is_free()
        return not inst.sg:HasStateTag("busy")
    end
    local function is_by_leader()
        return closetoleader(inst)
    end
    local function is_salted_on_land()
        local leader = is_fully_salted(inst) and not inst:IsOnOcean() and (GetLeader(inst) or inst)
        return leader and inst:GetDistanceSqToInst(leader) < MAX_SALT_IDLE_DIST_SQ
    end
    local function shake()
        inst:PushEvent("saltshake")
    end
    local function wants_a_swim()
        local is_dog = inst.prefab == "salty_dog"
        nearbyoceanpoint = is_dog and FindNearbyOceanPos(inst) or nil
        return is_dog
    end
    local function swimming_spot()
        return nearbyoceanpoint or (GetLeader(inst) or inst):GetPosition()
    end
    local function is_ready_to_gather()
        return inst.readytogather ~= false
    end

    local errand = { range = TUNING.POLLY_ROGERS_RANGE, cond = is_ready_to_gather, furthestfirst = true }
    local swim = Wander(inst, swimming_spot, MAX_WANDER, WANDER_TIMING, nil, nil, IsWanderOcean, WANDER_DATA)
    local priorities = PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        RunAway(inst, ShouldRunAway, AVOID_MONSTER_DIST, AVOID_MONSTER_STOP),
        RunAway(inst, ShouldRunAway, SEE_MONSTER_DIST, STOP_RUN_DIST),
        IfNode(is_salted_on_land, "IsSaltedOnLand", ActionNode(shake)),
        WhileNode(is_by_leader, "Stayclose", BrainCommon.NodeAssistLeaderPickUps(self, errand)),
        Follow(inst, GetLeader, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        IfNode(wants_a_swim, "IsSaltyDog", swim),
        StandStill(inst),
    }, THINK_PERIOD)
    self.bt = BT(inst, PriorityNode({ WhileNode(is_free, "NO BRAIN WHEN BUSY", priorities) }, THINK_PERIOD))
end

return PollyRogerBrain
