-- How each of the world's events shows in `TheWorld.state`.
local PHASES = { "day", "dusk", "night" }
local SEASON_NAMES = { "autumn", "winter", "spring", "summer" }
local NIGHTMARE_PHASES = { "calm", "warn", "wild", "dawn" }
local FLAGS = "isalterawake islunarhailing israining issnowcovered issnowing iswet"
local GAUGES = "cycles lunarhaillevel lunarhailrate moisture moistureceil nightmaretime nightmaretimeinphase pop "
    .. "precipitationrate snowlevel time timeinphase wetness elapseddaysinseason"

---Sets a field to one of its choices, and the flag of each choice: `phase`, then `isday`, `isdusk` and `isnight`.
local function choose(state, field, prefix, choices, value)
    state:Set(field, value)
    for _, choice in ipairs(choices) do
        state:Set("is" .. prefix .. choice, value == choice, prefix .. choice)
    end
end

local function show_moon(state, prefix)
    local night, moon = state.data[prefix .. "phase"] == "night", state.data[prefix .. "moonphase"]
    state:Set("is" .. prefix .. "fullmoon", night and moon == "full", prefix .. "fullmoon")
    state:Set("is" .. prefix .. "newmoon", night and moon == "new", prefix .. "newmoon")
end

local HANDLERS = {}

-- Underground it is always a moonless night, and the fields that start with "cave" tell of the sky above.
function HANDLERS.phasechanged(state, phase)
    choose(state, "phase", "", PHASES, state.inst:HasTag("cave") and "night" or phase)
    show_moon(state, "")
    choose(state, "cavephase", "cave", PHASES, phase)
    show_moon(state, "cave")
end

function HANDLERS.moonphasechanged2(state, data)
    local underground = state.inst:HasTag("cave")
    state:Set("iswaxingmoon", underground or data.waxing)
    state:Set("moonphase", underground and "new" or data.moonphase)
    show_moon(state, "")
    state:Set("iscavewaxingmoon", data.waxing)
    state:Set("cavemoonphase", data.moonphase)
    show_moon(state, "cave")
end

function HANDLERS.clocktick(state, data)
    state:Set("time", data.time)
    state:Set("timeinphase", data.timeinphase)
end

function HANDLERS.cycleschanged(state, cycles)
    state:Set("cycles", cycles)
end

function HANDLERS.nightmarephasechanged(state, phase)
    choose(state, "nightmarephase", "nightmare", NIGHTMARE_PHASES, phase)
end

function HANDLERS.seasontick(state, data)
    choose(state, "season", "", SEASON_NAMES, data.season)
    state:Set("elapseddaysinseason", data.elapseddaysinseason)
    state:Set("remainingdaysinseason", data.remainingdaysinseason)
    state:Set("seasonprogress", data.progress)
end

function HANDLERS.seasonlengthschanged(state, lengths)
    for _, season in ipairs(SEASON_NAMES) do
        state:Set(season .. "length", lengths[season])
    end
end

function HANDLERS.temperaturetick(state, temperature)
    state:Set("temperature", temperature)
end

function HANDLERS.weathertick(state, data)
    state:Set("precipitationrate", data.precipitationrate)
    state:Set("snowlevel", data.snowlevel)
    state:Set("wetness", data.wetness)
end

function HANDLERS.precipitationchanged(state, kind)
    state:Set("precipitation", kind)
    state:Set("israining", kind == "rain", "rain")
    state:Set("issnowing", kind == "snow", "snow")
    state:Set("isacidraining", kind == "acidrain", "acidrain")
end

function HANDLERS.snowcoveredchanged(state, covered)
    state:Set("issnowcovered", covered, "snowcovered")
end

function HANDLERS.wetchanged(state, wet)
    state:Set("iswet", wet)
end

---Gives the state its starting values, and keeps it up to date.
---@param state WorldState
return function(state)
    for name in FLAGS:gmatch("%S+") do
        state.data[name] = false
    end
    for name in GAUGES:gmatch("%S+") do
        state.data[name] = 0
    end
    local lengths = {}
    for _, season in ipairs(SEASON_NAMES) do
        lengths[season] = TUNING[season:upper() .. "_LENGTH"]
    end
    HANDLERS.seasonlengthschanged(state, lengths)
    HANDLERS.seasontick(state, { season = "autumn", remainingdaysinseason = lengths.autumn, progress = 0.5 })
    HANDLERS.phasechanged(state, "day")
    HANDLERS.moonphasechanged2(state, { moonphase = "new", waxing = true })
    HANDLERS.nightmarephasechanged(state, state.inst:HasTag("cave") and "calm" or "none")
    HANDLERS.precipitationchanged(state, "none")
    HANDLERS.temperaturetick(state, TUNING.STARTING_TEMP)

    for event, handle in pairs(HANDLERS) do
        state.inst:ListenForEvent(event, function(_, data)
            handle(state, data)
        end)
    end
end
