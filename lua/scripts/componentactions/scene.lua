local rules = require("componentactions/rules")
local offer = rules.offer

return {
    activatable = function(inst, _, actions)
        offer(actions, "ACTIVATE", inst:HasTag("inactive") and not inst:HasTag("fire"))
    end,
    burnable = function(inst, _, actions)
        offer(actions, "SMOTHER", inst:HasTag("smolder"))
    end,
    combat = function(inst, doer, actions, right)
        offer(actions, "ATTACK", not right and rules.can_attack(doer, inst))
    end,
    container = function(inst, doer, actions)
        local openable = inst.components.container.canbeopened and not inst:HasTag("burnt")
        offer(actions, "RUMMAGE", openable and doer.components.inventory)
    end,
    harvestable = function(inst, _, actions)
        offer(actions, "HARVEST", inst:HasTag("harvestable"))
    end,
    hauntable = function(inst, doer, actions)
        offer(actions, "HAUNT", doer:HasTag("playerghost") and not inst:HasTag("haunted"))
    end,
    inspectable = function(inst, doer, actions)
        offer(actions, "LOOKAT", inst ~= doer)
    end,
    inventoryitem = function(inst, doer, actions)
        local loose = inst.components.inventoryitem.canbepickedup and not inst:HasAnyTag("fire", "catchable")
        offer(actions, "PICKUP", loose and doer.components.inventory)
    end,
    machine = function(inst, _, actions, right)
        offer(actions, inst:HasTag("turnedon") and "TURNOFF" or "TURNON", right and rules.can_switch(inst))
    end,
    mine = function(inst, _, actions, right)
        offer(actions, "RESETMINE", right and inst:HasTag("minesprung") and not inst:HasTag("mine_not_reusable"))
    end,
    stewer = function(inst, _, actions, right)
        offer(actions, "HARVEST", inst:HasTag("donecooking"))
        offer(actions, "COOK", right and inst:HasTag("readytocook"))
    end,
    pickable = function(inst, _, actions)
        offer(actions, "PICK", inst:HasTag("pickable") and not inst:HasAnyTag("fire", "intense"))
    end,
}
