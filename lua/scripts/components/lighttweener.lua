-- Eases a light's radius, intensity, falloff and colour from their present values (i_*) to new ones (t_*).
local upkeep = require("components/shared/upkeep")

---@class LightTweener
local LightTweener = Class(function(self, inst)
    self.inst = inst
    self.timepassed, self.tweening = 0, false
end)

local function show(self, progress)
    local function at(channel)
        local from = self["i_" .. channel]
        return from + (self["t_" .. channel] - from) * progress
    end
    self.light:SetRadius(at("radius"))
    self.light:SetIntensity(at("intensity"))
    self.light:SetFalloff(at("falloff"))
    self.light:SetColour(at("colour_r"), at("colour_g"), at("colour_b"))
end

local function aim(self, channel, from, to)
    self["i_" .. channel], self["t_" .. channel] = from or to, to or from
end

---Whatever is nil stays as it is.
---@param light table? the last one used, by default
---@param rad? number
---@param intensity? number
---@param falloff? number
---@param colour? number[]
---@param time number
---@param callback? fun(inst: EntityScript, light: table)
function LightTweener:StartTween(light, rad, intensity, falloff, colour, time, callback)
    light = assert(light or self.light, "LightTweener:StartTween needs a light")
    self.light, self.time, self.callback, self.timepassed, self.tweening = light, time, callback, 0, true
    aim(self, "radius", light:GetRadius(), rad)
    aim(self, "intensity", light:GetIntensity(), intensity)
    aim(self, "falloff", light:GetFalloff(), falloff)
    local current = { light:GetColour() }
    for index, channel in ipairs({ "colour_r", "colour_g", "colour_b" }) do
        aim(self, channel, current[index], colour and colour[index])
    end
    if time > 0 then
        self.inst:StartUpdatingComponent(self)
    else
        self:EndTween()
    end
end

function LightTweener:EndTween()
    show(self, 1)
    self.tweening = false
    self.inst:StopUpdatingComponent(self)
    upkeep.call(self.callback, self.inst, self.light)
end

---@param dt number
function LightTweener:OnUpdate(dt)
    self.timepassed = self.timepassed + dt
    if self.timepassed < self.time then
        show(self, self.timepassed / self.time)
    else
        self:EndTween()
    end
end

return LightTweener
