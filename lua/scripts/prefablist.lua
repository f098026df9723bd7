-- Which file under prefabs/ defines each built-in prefab, so that a file loads only when one of its prefabs is wanted.
local GROUPS = {
    "core",
    "actors",
    "nature",
    "caves",
    "village",
    "herds",
}

local file_of = {}

for _, group in ipairs(GROUPS) do
    for file, names in pairs(require("prefablist/" .. group)) do
        for _, name in ipairs(names) do
            file_of[name] = file
        end
    end
end

return file_of
