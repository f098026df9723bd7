---Flattens named scales into tuning keys: `{ HAUNT = { TINY = 1 } }` gives `HAUNT_TINY`.
---@param scales table<string, table<string, number>>
---@return table<string, number>
return function(scales)
    local tuning = {}
    for scale, steps in pairs(scales) do
        for step, value in pairs(steps) do
            tuning[scale .. "_" .. step] = value
        end
    end
    return tuning
end
