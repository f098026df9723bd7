-- One brain, three trees: the Fuelweaver guards its gate, a cave stalker hunts, and a forest stalker falls to pieces.
require("behaviours/chaseandattack")
require("behaviours/chaseandattackandavoid")
require("behaviours/faceentity")
require("behaviours/findclosest")
require("behaviours/leash")
require("behaviours/wander")
local abilities = require("brains/stalkerabilities")

local RESET_COMBAT_DELAY = 10
local AVOID_GATE_DIST = 6
local LOITER_GATE_DIST, LOITER_GATE_RANGE = 5.5, 1.5
local IDLE_GATE_MAX_DIST, IDLE_GATE_DIST, IDLE_GATE_TIME = 4, 3, 10
local SEE_LURE_DIST, SAFE_LURE_DIST, SHADOWLURE_TAGS = 20, 5, { "shadowlure" }
local SKULLACHE_CD, FALLAPART_CD, FIRST_AILMENT_DELAY = 18, 11, 8
local THINK_PERIOD = 0.5

local function GetStargate(inst)
    return inst.components.entitytracker:GetEntity("stargate")
end

local function GetStargatePos(inst)
    local gate = GetStargate(inst)
    return gate and gate:GetPosition()
end

local function GetLoiterStargatePos(inst)
    local centre = GetStargatePos(inst)
    return centre and centre + (inst:GetPosition() - centre):GetNormalized() * LOITER_GATE_DIST
end

local function GetIdleStargate(inst)
    inst.returntogate = true
    return GetStargate(inst)
end

local function GetShadowLure(inst)
    return FindEntity(inst, SAFE_LURE_DIST, nil, SHADOWLURE_TAGS)
end

local function KeepShadowLure(inst, lure)
    return inst:IsNear(lure, SAFE_LURE_DIST)
end

local function bind(fn, ...)
    local arguments = { ... }
    return function()
        return fn(unpack(arguments))
    end
end

local function call(inst, method, argument)
    return ActionNode(function()
        inst[method](inst, argument)
    end)
end

---A branch that pushes the event that `choose` names, with its data.
local function ability(self, label, choose)
    local function has_choice()
        self.abilityname, self.abilitydata = choose(self.inst, self)
        return self.abilityname ~= nil
    end
    local function use()
        self.inst:PushEvent(self.abilityname, self.abilitydata)
        self.abilityname, self.abilitydata = nil, nil
    end
    return WhileNode(has_choice, label, ActionNode(use))
end

local function calm_down(inst)
    return SequenceNode({ WaitNode(RESET_COMBAT_DELAY), call(inst, "SetEngaged", false) })
end

local function follow_lure(inst)
    return SequenceNode({
        FindClosest(inst, SEE_LURE_DIST, SAFE_LURE_DIST, SHADOWLURE_TAGS),
        FaceEntity(inst, GetShadowLure, KeepShadowLure),
    })
end

local function has_lost_atrium(inst)
    return not inst:IsNearAtrium()
end

local function wants_feast(inst)
    local combat = inst.components.combat
    return (not combat:HasTarget() or combat:InCooldown()) and abilities.feast(inst)
end

local function atrium_branches(self, inst)
    return {
        WhileNode(bind(has_lost_atrium, inst), "LostAtrium", call(inst, "OnLostAtrium")),
        ability(self, "Ability", abilities.choose),
        WhileNode(bind(wants_feast, inst), "FossilFeast", call(inst, "PushEvent", "fossilfeast")),
        ChaseAndAttackAndAvoid(inst, GetStargate, AVOID_GATE_DIST),
        SequenceNode({
            ParallelNodeAny({ calm_down(inst), Wander(inst, GetLoiterStargatePos, LOITER_GATE_RANGE) }),
            Leash(inst, GetStargatePos, IDLE_GATE_MAX_DIST, IDLE_GATE_DIST),
            ParallelNode({
                FaceEntity(inst, GetIdleStargate, GetIdleStargate),
                SequenceNode({ WaitNode(IDLE_GATE_TIME), FailIfSuccessDecorator(call(inst, "OnLostAtrium")) }),
            }),
        }),
        Wander(inst),
    }
end

local function choose_snare(inst)
    local data = abilities.snare(inst)
    return data and "fossilsnare", data
end

local function cave_branches(self, inst)
    return {
        ability(self, "FossilSnare", choose_snare),
        ChaseAndAttack(inst),
        ParallelNode({ calm_down(inst), PriorityNode({ follow_lure(inst), Wander(inst) }, THINK_PERIOD) }),
    }
end

---A branch that pushes `event` about every `period` seconds. The brain's field "<event>time" says when next.
local function ailment(self, label, event, period)
    local field = event .. "time"
    self[field] = GetTime() + FIRST_AILMENT_DELAY + math.random() * period
    local function is_due()
        return GetTime() > self[field]
    end
    local function suffer()
        self[field] = GetTime() + period
        self.inst:PushEvent(event)
    end
    return WhileNode(is_due, label, ActionNode(suffer))
end

local function is_daytime()
    return not TheWorld.state.isnight
end

local function forest_branches(self, inst)
    return {
        WhileNode(is_daytime, "Daytime", call(inst, "PushEvent", "flinch")),
        ailment(self, "SkullAche", "skullache", SKULLACHE_CD),
        ailment(self, "FallApart", "fallapart", FALLAPART_CD),
        follow_lure(inst),
        Wander(inst),
    }
end

local StalkerBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function StalkerBrain:OnStart()
    local inst = self.inst
    local branches = inst.atriumstalker and atrium_branches or inst.canfight and cave_branches or forest_branches
    self.bt = BT(inst, PriorityNode(branches(self, inst), THINK_PERIOD))
end

return StalkerBrain
