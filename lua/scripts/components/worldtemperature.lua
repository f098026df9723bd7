-- The air's temperature: the season's, plus a swing over each phase, plus slow noise.
local COLD_EDGE, WARM_EDGE, COLDEST, HOTTEST = 5, 55, -25, 95
local PHASE_SWING = { day = 5, dusk = 0, night = -6 }
local NOISE_RATE, NOISE_RANGE = 0.025, 8
local PERIOD = 1

local function seasonal(season, progress)
    if season == "winter" then
        return Lerp(COLD_EDGE, COLDEST, math.sin(PI * progress))
    elseif season == "summer" then
        return Lerp(WARM_EDGE, HOTTEST, math.sin(PI * progress))
    end
    return Lerp(COLD_EDGE, WARM_EDGE, season == "spring" and progress or 1 - progress)
end

---@class WorldTemperature
local WorldTemperature = Class(function(self, inst)
    self.inst, self.noisetime = inst, 0
    inst:ListenForEvent("seasontick", function()
        self:LongUpdate(0)
    end, TheWorld)
    inst:DoPeriodicTask(PERIOD, function()
        self:LongUpdate(PERIOD)
    end)
end)

---@param dt number
function WorldTemperature:LongUpdate(dt)
    self.noisetime = self.noisetime + dt
    local state = TheWorld.state
    local temperature = seasonal(state.season, state.seasonprogress)
        + PHASE_SWING[state.cavephase] * math.sin(PI * state.timeinphase)
        + NOISE_RANGE * (2 * perlin(0, 0, self.noisetime * NOISE_RATE) - 1)
    if TheWorld:HasTag("cave") then
        temperature = Lerp(TUNING.CAVES_TEMP_LOCUS, temperature, TUNING.CAVES_TEMP_MULT)
    end
    TheWorld:PushEvent("temperaturetick", temperature)
end

function WorldTemperature:OnSave()
    return { noisetime = self.noisetime }
end

function WorldTemperature:OnLoad(data)
    self.noisetime = data.noisetime or 0
end

return WorldTemperature
