-- A lureplant does nothing but set its eyeplants to work.
require("behaviours/controlminions")

local THINK_PERIOD = 0.25

local LureplantBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function LureplantBrain:OnStart()
    self.bt = BT(self.inst, PriorityNode({ ControlMinions(self.inst) }, THINK_PERIOD))
end

return LureplantBrain
