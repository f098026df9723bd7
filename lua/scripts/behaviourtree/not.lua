-- The status of its child, with SUCCESS and FAILED exchanged.

---@type fun(child: BehaviourNode): DecoratorNode
NotDecorator = require("behaviourtree/decorator")("Not", { [SUCCESS] = FAILED, [FAILED] = SUCCESS })
