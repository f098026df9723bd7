-- What FindClosest and FindLight have in common: running to `node.targ`, and looking again for a nearer one.
local halt = require("behaviours/shared/halt")

local RETARGET_PERIOD = 5
local JUST_INSIDE = 0.98

---One visit of a seeking node.
---@param node BehaviourNode
---@param still_fits fun(node: BehaviourNode, target: EntityScript): boolean
return function(node, still_fits)
    if node.status == READY or (node.status == RUNNING and GetTime() - node.lastchecktime > RETARGET_PERIOD) then
        node.status = RUNNING
        node:PickTarget()
    elseif node.status ~= RUNNING then
        return
    end

    local inst, target = node.inst, node.targ
    if not (target and target:IsValid() and still_fits(node, target)) then
        node.targ, node.status = nil, FAILED
        return
    end
    local distance = FunctionOrValue(node.safe_dist, inst, target) or 5
    if inst:IsNear(target, distance) then
        halt(node, SUCCESS)
    else
        inst.components.locomotor:GoToPoint(inst:GetPositionAdjacentTo(target, distance * JUST_INSIDE), nil, true)
    end
end
