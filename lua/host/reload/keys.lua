---@param map table<string, any>
---@return string[] keys Sorted, so that a reload does the same things in the same order on both VMs.
return function(map)
    local keys = {}
    for key in pairs(map) do
        keys[#keys + 1] = key
    end
    table.sort(keys)
    return keys
end
