local upkeep = require("components/shared/upkeep")

local SECONDS_AWAY = 0.25

---An item that moves its user to a point on open ground.
---@class BlinkStaff
---@field onblinkfn fun(inst: EntityScript, pt: Vector3, caster: EntityScript)?
local BlinkStaff = Class(function(self, inst)
    self.inst = inst
end)

function BlinkStaff:SetFX(front, back)
    self.frontfx, self.backfx = front, back
end

function BlinkStaff:SetSoundFX(before, after)
    self.presound, self.postsound = before or self.presound, after or self.postsound
end

function BlinkStaff:SpawnEffect(at)
    for _, prefab in orderedPairs({ self.backfx, self.frontfx }) do
        SpawnPrefab(prefab).Transform:SetPosition(at.Transform:GetWorldPosition())
    end
end

local function is_open(pt)
    return TheWorld.Map:IsPassableAtPoint(pt:Get()) and not TheWorld.Map:IsGroundTargetBlocked(pt)
end

local function set_away(caster, away)
    caster[away and "Hide" or "Show"](caster)
    if caster.components.health then
        caster.components.health:SetInvincible(away)
    end
end

local function arrive(caster, self, pt)
    set_away(caster, false)
    caster.Physics:Teleport(pt:Get())
    self:SpawnEffect(caster)
end

---@param pt Vector3
---@return boolean blinked
function BlinkStaff:Blink(pt, caster)
    if not is_open(pt) then
        return false
    end
    upkeep.cancel(self, "blinktask")
    self:SpawnEffect(caster)
    set_away(caster, true)
    self.blinktask = caster:DoTaskInTime(SECONDS_AWAY, arrive, self, pt)
    upkeep.call(self.onblinkfn, self.inst, pt, caster)
    return true
end

return BlinkStaff
