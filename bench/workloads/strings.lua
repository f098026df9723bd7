-- Formatting, joining and matching.
local scale = ...

local checksum = 0
for round = 1, scale do
    local lines = {}
    for index = 1, 500 do
        lines[index] = string.format("%s_%d = %.2f", "item", index + round, index / 4)
    end
    local text = table.concat(lines, "\n")
    for name, value in text:gmatch("([%w_]+) = ([%d.]+)") do
        checksum = checksum + #(name:upper() .. value:sub(1, 3)) + name:byte(-1)
    end
    checksum = checksum + select(2, text:gsub("%d+", "<%0>")) + text:find("item_" .. (round + 400), 1, true)
end
return checksum
