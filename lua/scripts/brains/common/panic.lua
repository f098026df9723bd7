-- BrainCommon: the reasons to drop everything and run about.
require("behaviours/avoidelectricfence")
require("behaviours/chattynode")
require("behaviours/panic")

local LOYALTY_CHECK_PERIOD = 3

local panic = {}

---A maker of "while `test` holds, run `behaviour`" branches.
local function trigger(label, test, behaviour)
    return function(inst)
        local function holds()
            return test(inst)
        end
        return WhileNode(holds, label, behaviour(inst))
    end
end

---@param inst EntityScript
---@return boolean # whether it is on fire or haunted
function panic.ShouldTriggerPanic(inst)
    local health, hauntable = inst.components.health, inst.components.hauntable
    return (health and health.takingfiredamage) or (hauntable and hauntable.panic) or false
end

---@param inst EntityScript
---@return boolean
function panic.ShouldAvoidElectricFence(inst)
    return inst.panic_electric_field ~= nil
end

---@param inst EntityScript
---@return boolean?
function panic.HasElectricFencePanicTriggerNode(inst)
    return inst._has_electric_fence_panic_trigger
end

---@param inst EntityScript
---@return boolean
function panic.ShouldTriggerPanicShadowCreature(inst)
    return inst._shadow_creature_panic_task ~= nil
end

---@param inst EntityScript
---@return boolean
function panic.IsUnderIpecacsyrupEffect(inst)
    local debuffable = inst.components.debuffable
    return debuffable ~= nil and debuffable:HasDebuff("ipecacsyrup_buff")
end

panic.PanicTrigger = trigger("PanicTrigger", panic.ShouldTriggerPanic, Panic)
panic.PanicTriggerShadowCreature = trigger("PanicTriggerShadowCreature", panic.ShouldTriggerPanicShadowCreature, Panic)
panic.IpecacsyrupPanicTrigger = trigger("IpecacsyrupPanicTrigger", panic.IsUnderIpecacsyrupEffect, Panic)
panic.ElectricFencePanicTrigger = trigger("ElectricShock", panic.ShouldAvoidElectricFence, AvoidElectricFence)

local function waver(inst, chance)
    local follower = inst.components.follower
    if follower and follower:GetLeader() and follower:GetLoyaltyPercent() > 0 and math.random() < chance then
        follower:SetLeader(nil)
    end
end

---Panics for as long as an "epicscare" lasts.
---@param inst EntityScript
---@param loseloyaltychance? number the chance, every three seconds, of deserting a leader
---@param chatty? string|table lines for a ChattyNode
---@return BehaviourNode
function panic.PanicWhenScared(inst, loseloyaltychance, chatty)
    local calm_at, was_scared = 0, false
    local function on_scare(_, data)
        calm_at = math.max(calm_at, GetTime() + data.duration + math.random())
    end
    local function is_scared()
        local scared = GetTime() < calm_at
        if scared and not was_scared and inst.components.combat then
            inst.components.combat:SetTarget(nil)
        end
        was_scared = scared
        return scared
    end

    local reaction = chatty and ChattyNode(inst, chatty, Panic(inst)) or Panic(inst)
    if (loseloyaltychance or 0) > 0 then
        local doubt = ActionNode(function()
            waver(inst, loseloyaltychance)
        end)
        reaction = ParallelNode({ reaction, LoopNode({ WaitNode(LOYALTY_CHECK_PERIOD), doubt }) })
    end

    local node = WhileNode(is_scared, "PanicScared", reaction)
    inst:ListenForEvent("epicscare", on_scare)
    function node.OnStop()
        inst:RemoveEventCallback("epicscare", on_scare)
    end
    return node
end

return panic
