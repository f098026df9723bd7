-- TUNING is the union of the flat tables under tuning/.
local GROUPS = {
    "time",
    "world",
    "player",
    "characters",
    "stats",
    "items",
    "haunting",
    "fire",
    "food",
    "nature",
    "caves",
    "village",
    "herds",
}

TUNING = {}

for _, group in ipairs(GROUPS) do
    for name, value in pairs(require("tuning/" .. group)) do
        TUNING[name] = value
    end
end
