local rules = require("componentactions/rules")

return {
    lighter = function(_, _, target, actions, right)
        rules.offer(actions, "LIGHT", right and rules.can_light(target))
    end,
    spellcaster = function(inst, doer, target, actions, right)
        rules.offer(actions, "CASTSPELL", right and inst.components.spellcaster:CanCast(doer, target))
    end,
    tool = rules.tool,
    weapon = require("componentactions/useitem").weapon,
}
