-- A stomp that spreads outwards in rings, hurting creatures in the inner ones and wrecking what can be worked.
local wreck = require("prefabs/makers/wreck")

---@class GroundPounder
local GroundPounder = Class(function(self, inst)
    self.inst, self.numRings, self.ringDelay, self.ringWidth = inst, 4, 0.2, 3
    self.initialRadius, self.radiusStepDistance = 1, 4
    self.damageRings, self.destructionRings, self.platformPushingRings = 2, 3, 2
    self.noTags, self.destroyer, self.burner = { "FX", "NOCLICK", "DECOR", "INLIMBO" }, false, false
end)

local function strike(self, victim, ring)
    local inst, combat = self.inst, self.inst.components.combat
    if self.destroyer and ring <= self.destructionRings and wreck.demolish(inst, victim) then
        return
    elseif self.burner and victim.components.burnable and not victim.components.fueled then
        victim.components.burnable:Ignite()
    end
    if ring <= self.damageRings and combat then
        wreck.hurt(inst, victim, self.groundpounddamagemult)
    end
end

local function spread(inst, self, centre, ring, struck)
    local reach = self.initialRadius + (ring - 1) * self.radiusStepDistance + self.ringWidth
    for _, victim in ipairs(TheSim:FindEntities(centre.x, 0, centre.z, reach, nil, self.noTags)) do
        if not struck[victim] and victim:IsValid() then
            struck[victim] = true
            strike(self, victim, ring)
        end
    end
    if ring < self.numRings then
        inst:DoTaskInTime(self.ringDelay, spread, self, centre, ring + 1, struck)
    elseif self.groundpoundFn then
        self.groundpoundFn(inst)
    end
end

---@param centre Vector3? where the entity stands by default
function GroundPounder:GroundPound(centre)
    spread(self.inst, self, centre or self.inst:GetPosition(), 1, { [self.inst] = true })
end

return GroundPounder
