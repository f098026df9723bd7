local HooklingBrain = Class(Brain, Brain._ctor)

function HooklingBrain:OnStart()
    self.bt = BT(self.inst, PriorityNode({ WaitNode(1) }))
end

return HooklingBrain
