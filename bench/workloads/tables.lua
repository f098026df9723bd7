-- Growing, sorting, indexing and emptying tables.
local scale = ...

local function descending(a, b)
    return a > b
end

local checksum, seed = 0, 1
for _ = 1, scale do
    local list, seen = {}, {}
    for index = 1, 2000 do
        seed = (seed * 75 + 74) % 65537
        table.insert(list, seed)
        seen[seed] = index
    end
    table.sort(list, descending)
    for _, index in pairs(seen) do
        checksum = checksum + index
    end
    while #list > 0 do
        checksum = checksum + table.remove(list) % (#list + 1)
    end
end
return checksum
