-- World settings. `Pre` changes TUNING before any prefab is read; `Post` commands the world once it exists.
local DAY = TUNING.TOTAL_DAY_TIME
local NEVER = 9999999999 * DAY

local function dens(regen, spiders, warriors, emergency_warriors, emergency_radius)
    return {
        SPIDERDEN_REGEN_TIME = regen,
        SPIDERDEN_SPIDERS = spiders,
        SPIDERDEN_WARRIORS = warriors,
        SPIDERDEN_EMERGENCY_WARRIORS = emergency_warriors,
        SPIDERDEN_EMERGENCY_RADIUS = emergency_radius,
    }
end

local function periods(key, never, few, many, always)
    return {
        never = never,
        few = { [key] = few * DAY },
        many = { [key] = many * DAY },
        always = { [key] = always * DAY },
    }
end

local FIGURES = {
    pigs_setting = periods("PIGHOUSE_SPAWN_TIME", { PIGHOUSE_ENABLED = false }, 6, 2, 1),
    bunnymen_setting = periods("RABBITHOUSE_SPAWN_TIME", { RABBITHOUSE_ENABLED = false }, 2, 0.75, 0.5),
    rabbits_setting = periods("RABBIT_RESPAWN_TIME", { RABBIT_ENABLED = false }, 3.75, 1.25, 0.625),
    lightfliers = periods(
        "LIGHTFLIER_FLOWER_REGROW_TIME",
        { LIGHTFLIER_FLOWER_PICKABLE = false, LIGHTFLIER_FLOWER_REGROW_TIME = NEVER },
        18,
        8,
        4
    ),
    spiders_setting = {
        never = { SPIDERDEN_ENABLED = false },
        few = dens(180, { 2, 4, 6 }, { 0, 0, 2 }, { 0, 2, 4 }, { 5, 10, 15 }),
        many = dens(45, { 4, 8, 12 }, { 0, 2, 6 }, { 0, 8, 16 }, { 15, 20, 25 }),
        always = dens(22.5, { 6, 12, 18 }, { 2, 4, 12 }, { 4, 12, 20 }, { 20, 25, 30 }),
    },
    spider_warriors = { never = { SPAWN_SPIDER_WARRIORS = false } },
    perd = {
        never = { PERD_SPAWNCHANCE = 0, PERD_ATTACK_PERIOD = 1 },
        rare = { PERD_ATTACK_PERIOD = 1 },
        often = { PERD_SPAWNCHANCE = 0.2 },
        always = { PERD_SPAWNCHANCE = 0.4 },
    },
    beefaloheat = {
        never = { BEEFALO_MATING_ENABLED = false },
        rare = { BEEFALO_MATING_SEASON_LENGTH = 2, BEEFALO_MATING_SEASON_WAIT = 18 },
        often = { BEEFALO_MATING_SEASON_LENGTH = 4, BEEFALO_MATING_SEASON_WAIT = 6 },
        always = { BEEFALO_MATING_ALWAYS = true },
    },
}

local DAYS = {
    onlyday = { 3, 0, 0 },
    onlydusk = { 0, 3, 0 },
    onlynight = { 0, 0, 3 },
    longday = { 1.6, 0.7, 0.7 },
    longdusk = { 0.7, 1.6, 0.7 },
    longnight = { 0.7, 0.7, 1.6 },
    noday = { 0, 1.5, 1.5 },
    nodusk = { 1.5, 0, 1.5 },
    nonight = { 1.5, 1.5, 0 },
}
local LENGTHS = { "VERYSHORT", "SHORT", "DEFAULT", "LONG", "VERYLONG" }

local overrides = { Pre = {}, Post = {}, Sync = {} }
local Pre, Post = overrides.Pre, overrides.Post

for name, choices in pairs(FIGURES) do
    Pre[name] = function(choice)
        shallowcopy(choices[choice] or {}, TUNING)
    end
end

function Pre.specialevent(event)
    ApplySpecialEvent(event)
end

function Post.day(choice)
    local factors = DAYS[choice]
    if factors then
        TheWorld:PushEvent("ms_setseasonsegmodifier", { day = factors[1], dusk = factors[2], night = factors[3] })
    end
end

for season, kind in pairs({ autumn = "FRIENDLY", winter = "HARSH", spring = "FRIENDLY", summer = "HARSH" }) do
    Post[season] = function(choice)
        local size = choice == "random" and GetRandomItem(LENGTHS) or choice:gsub("season$", ""):upper()
        local length = size == "NO" and 0 or TUNING[("SEASON_LENGTH_%s_%s"):format(kind, size)]
        if length then
            TheWorld:PushEvent("ms_setseasonlength", { season = season, length = length })
        end
    end
end

function Post.weather(choice)
    TheWorld:PushEvent("ms_setprecipitationmode", (choice == "never" or choice == "always") and choice or "dynamic")
end

for name, setting in pairs({
    ghostenabled = "ghost_enabled",
    ghostsanitydrain = "ghost_sanity_drain",
    portalresurection = "portal_rez",
}) do
    Post[name] = function(choice)
        TheWorld:PushEvent("ms_setworldsetting", { setting = setting, value = choice == "always" })
    end
end

---@param stage "Pre"|"Post"
---@param settings table<string, string>
function overrides.apply(stage, settings)
    for name, choice in orderedPairs(settings) do
        if overrides[stage][name] and choice ~= "default" then
            overrides[stage][name](choice)
        elseif not (Pre[name] or Post[name] or name == "season_start" or choice == "default") then
            local message = "the world setting '%s' does nothing on the built-in library; the game's need --game"
            require("util/gaps").notice("library-gap", message:format(name))
        end
    end
end

return overrides
