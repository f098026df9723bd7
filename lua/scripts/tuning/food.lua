-- Spoilage, and what food is worth.
local DAY = require("tuning/time").TOTAL_DAY_TIME

local tuning = {
    BASE_COOK_TIME = 19.998,
    DRY_FAST = DAY,
    DRY_MED = 2 * DAY,
    PERISH_FRESH = 0.5,
    PERISH_STALE = 0.2,
    SPOILED_HEALTH = -1,
    SPOILED_HUNGER = -10,
    GOLD_VALUES = { MEAT = 1, RAREMEAT = 5, YOTB_BEEFALO_DOLL = 3 },
}

-- stylua: ignore
local SHELF_LIFE_IN_DAYS = {
    ONE_DAY = 1, TWO_DAY = 2, SUPERFAST = 3, FAST = 6, FASTISH = 8, MED = 10, SLOW = 15, PRESERVED = 20, SUPERSLOW = 40,
}
-- stylua: ignore
local SPOILAGE_RATES = {
    GLOBAL = 1, GROUND = 1.5, WET = 1.3, SUMMER = 1.25, WINTER = 0.75, COLD_FROZEN = 0, FROZEN_FIRE = 30,
    FRIDGE = 0.5, FOOD_PRESERVER = 0.75, SALTBOX = 0.25, CAGE = 0.25, MUSHROOM_LIGHT = 0.25,
}

for name, days in pairs(SHELF_LIFE_IN_DAYS) do
    tuning["PERISH_" .. name] = days * DAY
end
for name, rate in pairs(SPOILAGE_RATES) do
    tuning["PERISH_" .. name .. "_MULT"] = rate
end

return tuning
