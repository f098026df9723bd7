local offer = require("componentactions/rules").offer

return {
    deployable = function(inst, doer, pos, actions, right)
        offer(actions, "DEPLOY", right and inst.components.deployable:CanDeploy(pos, nil, doer))
    end,
    inventoryitem = function(inst, doer, _, actions, right)
        offer(actions, "DROP", not right and inst.components.inventoryitem:IsHeldBy(doer))
    end,
}
