local rules = require("componentactions/rules")

return {
    lighter = function(_, _, target, actions, right)
        rules.offer(actions, "LIGHT", right and rules.can_light(target))
    end,
    tool = rules.tool,
    weapon = require("componentactions/useitem").weapon,
}
