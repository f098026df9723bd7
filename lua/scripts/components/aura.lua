local upkeep = require("components/shared/upkeep")

---Strikes everything nearby, over and over.
---@class Aura
---@field auratestfn (fun(inst: EntityScript, victim: EntityScript): boolean)?
local Aura = Class(function(self, inst)
    self.inst = inst
    self.radius, self.tickperiod, self.active, self.applying = 3, 1, false, false
    self.auraexcludetags = ("noauradamage INLIMBO notarget noattack flight invisible playerghost"):split(" ")
end)

local function set_applying(self, applying)
    if applying ~= self.applying then
        self.applying = applying
        self.inst:PushEvent(applying and "startaura" or "stopaura")
    end
end

local function tick(_, self)
    self:OnTick()
end

---@param active boolean? True by default.
function Aura:Enable(active)
    self.active = active ~= false
    if self.active then
        self.task = self.task or self.inst:DoPeriodicTask(self.tickperiod, tick, nil, self)
    else
        upkeep.cancel(self, "task")
        set_applying(self, false)
    end
end

function Aura:OnTick()
    local inst = self.inst
    upkeep.call(self.pretickfn, inst)
    local function accepts(victim)
        return self.auratestfn == nil or self.auratestfn(inst, victim)
    end
    local combat = inst.components.combat
    set_applying(
        self,
        combat ~= nil and combat:DoAreaAttack(inst, self.radius, nil, accepts, nil, self.auraexcludetags) > 0
    )
end

return Aura
