require("behaviours/doaction")
require("behaviours/runaway")
require("behaviours/wander")

local FLEE_DISTANCE = 5
local SAFE_DISTANCE = 9
local WANDER_DISTANCE = 8
local THINK_PERIOD = 0.25

local function Gather(inst)
    local hoarder = inst.components.hoarder
    local loot = not hoarder:IsFull() and hoarder:FindLoot()
    return loot and BufferedAction(inst, loot, ACTIONS.PICKUP) or nil
end

local function CarryHome(inst)
    local hoarder = inst.components.hoarder
    if hoarder:CountCarried() > 0 then
        return BufferedAction(inst, nil, ACTIONS.PACKRAT_UNLOAD, nil, hoarder:GetPile())
    end
end

local PackratBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function PackratBrain:OnStart()
    local inst = self.inst
    local root = PriorityNode({
        RunAway(inst, "scarytoprey", FLEE_DISTANCE, SAFE_DISTANCE),
        DoAction(inst, Gather, "Gather"),
        DoAction(inst, CarryHome, "Carry Home"),
        Wander(inst, inst.components.hoarder:GetPile(), WANDER_DISTANCE),
    }, THINK_PERIOD)
    self.bt = BT(inst, root)
end

return PackratBrain
