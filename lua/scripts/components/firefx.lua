-- A flame's strength: `levels` lists { anim, radius, intensity, falloff, colour } from embers to blaze.

---@class FireFX
local FireFX = Class(function(self, inst)
    self.inst = inst
    self.levels, self.percent, self.current_radius = {}, 1, 1
    self.light = SpawnPrefab("firefx_light")
    self:AttachLightTo(inst)
end)

---@param target EntityScript
function FireFX:AttachLightTo(target)
    self.light.entity:SetParent(target.entity)
end

---@param off Vector3
function FireFX:SetFxLightOffsetPosition(off)
    self.light.Transform:SetPosition(off:Get())
end

---@param level integer
---@return number
function FireFX:GetLevelRadius(level)
    return self.radius_levels and self.radius_levels[level] or self.levels[level].radius
end

function FireFX:UpdateRadius()
    local below = self.level > 1 and self:GetLevelRadius(self.level - 1) or 0
    self.current_radius = below + (self:GetLevelRadius(self.level) - below) * self.percent
    self.light.Light:SetRadius(self.current_radius)
end

---@param percent number progress from the level below
function FireFX:SetPercentInLevel(percent)
    self.percent = percent
    if self.level then
        self:UpdateRadius()
    end
end

---@param lev integer
function FireFX:SetLevel(lev)
    lev = math.min(lev, #self.levels)
    if lev < 1 or lev == self.level then
        return
    end
    self.level = lev
    local look, light = self.levels[lev], self.light.Light
    if self.inst.AnimState and look.anim then
        self.inst.AnimState:PlayAnimation(look.anim, true)
    end
    light:Enable(true)
    light:SetIntensity(look.intensity)
    light:SetFalloff(look.falloff)
    light:SetColour(unpack(look.colour))
    self:UpdateRadius()
end

---@return boolean # whether the flame lingers; ours never do
function FireFX:Extinguish()
    self.level = nil
    self.light.Light:Enable(false)
    return false
end

function FireFX:OnRemoveEntity()
    if self.light:IsValid() then
        self.light:Remove()
    end
end

FireFX.OnRemoveFromEntity = FireFX.OnRemoveEntity

return FireFX
