local offer = require("componentactions/rules").offer

return {
    blinkstaff = function(_, _, pos, actions, right)
        offer(actions, "BLINK", right and TheWorld.Map:IsAboveGroundAtPoint(pos:Get()))
    end,
    complexprojectile = function(_, _, _, actions, right)
        offer(actions, "TOSS", right)
    end,
    spellcaster = function(inst, doer, pos, actions, right)
        offer(actions, "CASTSPELL", right and inst.components.spellcaster:CanCast(doer, nil, pos))
    end,
    deployable = function(inst, doer, pos, actions, right)
        offer(actions, "DEPLOY", right and inst.components.deployable:CanDeploy(pos, nil, doer))
    end,
    inventoryitem = function(inst, doer, _, actions, right)
        offer(actions, "DROP", not right and inst.components.inventoryitem:IsHeldBy(doer))
    end,
}
