-- The status of its child, except that SUCCESS becomes FAILED.

---@type fun(child: BehaviourNode): DecoratorNode
FailIfSuccessDecorator = require("behaviourtree/decorator")("FailIfSuccess", { [SUCCESS] = FAILED })
