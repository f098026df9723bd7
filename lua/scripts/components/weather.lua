-- Rain and snow, and the wetness and snow cover that they leave. Nothing falls unless a command or a setting says so.
local RATE = 0.5
local WETTING, DRYING = 0.75 * RATE, 0.1
local SETTLING, MELTING = RATE / 300, 1 / 120
local PERIOD = 1

local COMMANDS = {}

---@class Weather
local Weather = Class(function(self, inst)
    self.inst, self.falling, self.wetness, self.snowlevel = inst, false, 0, 0
    for event, command in pairs(COMMANDS) do
        inst:ListenForEvent(event, function(_, data)
            command(self, data)
            inst:DoTaskInTime(0, function()
                self:LongUpdate(0)
            end)
        end, TheWorld)
    end
    inst:DoPeriodicTask(PERIOD, function()
        self:LongUpdate(PERIOD)
    end)
end)

function COMMANDS.ms_forceprecipitation(self, enable)
    self.falling = enable ~= false
end

function COMMANDS.ms_setprecipitationmode(self, mode)
    self.mode = mode
end

function COMMANDS.ms_deltawetness(self, delta)
    self.wetness = self.wetness + delta
end

function COMMANDS.ms_setsnowlevel(self, level)
    self.snowlevel = level
end

local function precipitation(self)
    if self.mode == "never" or not (self.falling or self.mode == "always") then
        return "none"
    end
    return TheWorld.state.temperature < 0 and not TheWorld:HasTag("cave") and "snow" or "rain"
end

local function announce(event, before, now)
    if now ~= before then
        TheWorld:PushEvent(event, now)
    end
end

---@param dt number
function Weather:LongUpdate(dt)
    local state, kind = TheWorld.state, precipitation(self)
    local snowing = kind == "snow" and SETTLING or state.temperature > 0 and -MELTING or 0
    self.wetness = Clamp(self.wetness + dt * (kind == "rain" and WETTING or -DRYING), 0, TUNING.MAX_WETNESS)
    self.snowlevel = Clamp(self.snowlevel + dt * snowing, 0, 1)

    local threshold = state.iswet and TUNING.MOISTURE_DRY_THRESHOLD or TUNING.MOISTURE_WET_THRESHOLD
    local rate = kind == "none" and 0 or RATE
    TheWorld:PushEvent("weathertick", { precipitationrate = rate, snowlevel = self.snowlevel, wetness = self.wetness })
    announce("precipitationchanged", self.announced or "none", kind)
    self.announced = kind
    announce("wetchanged", state.iswet, self.wetness > threshold)
    announce("snowcoveredchanged", state.issnowcovered, self.snowlevel > SNOW_THRESH)
end

function Weather:OnSave()
    return { falling = self.falling, wetness = self.wetness, snowlevel = self.snowlevel }
end

function Weather:OnLoad(data)
    self.falling, self.wetness, self.snowlevel = data.falling or false, data.wetness or 0, data.snowlevel or 0
end

return Weather
