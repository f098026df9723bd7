-- The harm that giants and their spikes do to their surroundings.
local upkeep = require("components/shared/upkeep")

local wreck = {}

local TRAMPLE_DELAY, TRAMPLE_REST = 2 * FRAMES, 3
local UNTOUCHABLE = { "FX", "NOCLICK", "DECOR", "INLIMBO", "playerghost", "shadow" }

---Destroys `other` if tools could, short of netting it.
---@param inst EntityScript
---@param other EntityScript
---@param spared table? another action whose work is left alone
---@return boolean
function wreck.demolish(inst, other, spared)
    local workable = other:IsValid() and other.components.workable
    local action = workable and workable:GetWorkAction()
    if not (workable and workable:CanBeWorked()) or action == ACTIONS.NET or spared and action == spared then
        return false
    end
    SpawnPrefab("collapse_small").Transform:SetPosition(other.Transform:GetWorldPosition())
    workable:Destroy(inst)
    return true
end

---A blow from `inst` that needs no reach.
---@param inst EntityScript
---@param victim EntityScript
---@param multiplier number?
function wreck.hurt(inst, victim, multiplier)
    local combat = inst.components.combat
    if victim.components.combat and not upkeep.is_dead(victim) and combat:CanTarget(victim) then
        victim.components.combat:GetAttacked(inst, (combat:CalcDamage(victim, nil, multiplier)))
    end
end

---Bursts from the ground: wrecks, uproots or hurts whatever touches a circle round `inst`.
---@param inst EntityScript
---@param radius number
---@param ... string tags to spare
function wreck.erupt(inst, radius, ...)
    local x, _, z = inst.Transform:GetWorldPosition()
    for _, other in ipairs(TheSim:FindEntities(x, 0, z, radius, nil, JoinArrays(UNTOUCHABLE, { ... }))) do
        if other ~= inst and other:IsValid() and not wreck.demolish(inst, other) then
            local pickable = other.components.pickable
            if pickable and pickable:CanBePicked() and not other:HasTag("intense") then
                pickable:Pick(inst)
            else
                wreck.hurt(inst, other)
            end
        end
    end
end

---Has a walker flatten the trees, rocks and walls that it bumps into.
---@param inst EntityScript
---@param spare (fun(other: EntityScript): boolean)?
function wreck.trample(inst, spare)
    inst.recentlycharged = {}
    local function forget(_, other)
        inst.recentlycharged[other] = nil
    end
    inst.Physics:SetCollisionCallback(function(_, other)
        if
            other
            and other.components.workable
            and not inst.recentlycharged[other]
            and not upkeep.call(spare, other)
        then
            inst.recentlycharged[other] = true
            inst:DoTaskInTime(TRAMPLE_DELAY, wreck.demolish, other, ACTIONS.DIG)
            inst:DoTaskInTime(TRAMPLE_REST, forget, other)
        end
    end)
end

return wreck
