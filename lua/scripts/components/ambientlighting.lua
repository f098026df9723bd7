-- The light of the sky, which decides what light watchers see. It fades from one phase's colour to the next.
local FADE_SECONDS = { day = 4, dusk = 6, night = 8 }
local DARK, FULL_MOON = { 0, 0, 0 }, { 84, 122, 156 }
local SKY = { day = { 255, 230, 158 }, dusk = { 150, 150, 150 }, night = DARK }
local SPRING_SKY = { day = { 255, 244, 213 }, dusk = { 171, 146, 147 }, night = DARK }
local FULL_CHANNEL = 255

local function sky_colour(state)
    return state.isfullmoon and FULL_MOON or (state.isspring and SPRING_SKY or SKY)[state.phase]
end

---@class AmbientLighting
local AmbientLighting = Class(function(self, inst)
    self.inst, self.colour, self.target, self.left = inst, Vector3(0, 0, 0), DARK, 0
    local function retarget()
        local target = sky_colour(inst.state)
        if target ~= self.target then
            self.target, self.left = target, FADE_SECONDS[inst.state.phase]
            inst:StartUpdatingComponent(self)
        end
    end
    for _, event in ipairs({ "phasechanged", "moonphasechanged2", "seasontick" }) do
        inst:ListenForEvent(event, retarget)
    end
end)

---@param dt number
function AmbientLighting:OnUpdate(dt)
    local share = dt < self.left and dt / self.left or 1
    self.left = self.left - dt
    self.colour = self.colour + (Vector3(unpack(self.target)) / FULL_CHANNEL - self.colour) * share
    TheSim:SetAmbientColour(self.colour:Get())
    if share == 1 then
        self.inst:StopUpdatingComponent(self)
    end
end

AmbientLighting.LongUpdate = AmbientLighting.OnUpdate

---@return number brightness From 0 to 1.
function AmbientLighting:GetVisualAmbientValue()
    return (self.colour.x + self.colour.y + self.colour.z) / 3
end

return AmbientLighting
