local rules = require("componentactions/rules")
local offer = rules.offer

return {
    book = function(_, doer, actions)
        offer(actions, "READ", doer:HasTag("reader"))
    end,
    container = function(inst, _, actions)
        offer(actions, "RUMMAGE", inst.components.container.canbeopened and not inst.components.equippable)
    end,
    edible = function(inst, doer, actions)
        offer(actions, "EAT", rules.can_eat(doer, inst))
    end,
    equippable = function(inst, doer, actions)
        local equippable = inst.components.equippable
        offer(actions, "UNEQUIP", equippable:IsEquipped())
        offer(actions, "EQUIP", not (equippable:IsEquipped() or equippable:IsRestricted(doer)))
    end,
    healer = function(_, doer, actions)
        offer(actions, "HEAL", doer.components.health and doer.components.health.canheal)
    end,
    health = function(inst, _, actions)
        offer(actions, "MURDER", inst.components.health.canmurder)
    end,
    instrument = function(_, _, actions)
        offer(actions, "PLAY", true)
    end,
    machine = function(inst, _, actions)
        offer(actions, inst:HasTag("turnedon") and "TURNOFF" or "TURNON", rules.can_switch(inst))
    end,
    maxhealer = function(_, doer, actions)
        offer(actions, "HEAL", doer.components.health and doer.components.health.canheal)
    end,
    spellcaster = function(inst, doer, actions)
        offer(actions, "CASTSPELL", inst.components.spellcaster:CanCast(doer))
    end,
    unwrappable = function(inst, _, actions)
        offer(actions, "UNWRAP", inst:HasTag("unwrappable"))
    end,
    useableitem = function(inst, _, actions)
        offer(actions, "USEITEM", inst.components.useableitem:CanInteract())
    end,
    inspectable = function(_, _, actions)
        offer(actions, "LOOKAT", true)
    end,
}
