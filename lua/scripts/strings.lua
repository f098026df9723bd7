-- STRINGS is the deep union of the tables under strings/.
local GROUPS = {
    "core",
    "actors",
    "nature",
    "caves",
    "village",
    "herds",
}

local function merge(into, from)
    for key, value in pairs(from) do
        if type(value) == "table" and type(into[key]) == "table" then
            merge(into[key], value)
        else
            into[key] = value
        end
    end
end

STRINGS = {}

for _, group in ipairs(GROUPS) do
    merge(STRINGS, require("strings/" .. group))
end
