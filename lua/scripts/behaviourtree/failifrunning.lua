-- The status of its child, except that RUNNING becomes FAILED.

---@type fun(child: BehaviourNode): DecoratorNode
FailIfRunningDecorator = require("behaviourtree/decorator")("FailIfRunning", { [RUNNING] = FAILED })
