-- A fixed order for a table's keys, since `pairs` gives a different one on each VM.
local order = {}

local RANKS = { number = 1, string = 2, boolean = 3, table = 4 }
local LAST = 5

local function identity(key)
    if type(key) == "table" then
        local name = rawget(key, "GUID") or rawget(key, "id") or rawget(key, "name")
        return type(name) == "number" and ("%020.0f"):format(name) or type(name) == "string" and name or ""
    end
    return type(key) == "boolean" and tostring(key) or ""
end

local function before(a, b)
    local rank_a, rank_b = RANKS[type(a)] or LAST, RANKS[type(b)] or LAST
    if rank_a ~= rank_b then
        return rank_a < rank_b
    elseif rank_a <= RANKS.string then
        return a < b
    end
    return identity(a) < identity(b)
end

---Numbers, then strings, then booleans, then tables by their GUID, id or name.
---@param map table
---@return any[]
function order.keys(map)
    local keys, count, all_strings = {}, 0, true
    for key in pairs(map) do
        count = count + 1
        keys[count] = key
        all_strings = all_strings and type(key) == "string"
    end
    if all_strings then
        table.sort(keys)
    else
        table.sort(keys, before)
    end
    return keys
end

---Like `pairs`, in the order of `keys`. Entries removed meanwhile are skipped.
---@param map table
---@param keys? any[]
---@return fun(): any, any
function order.pairs(map, keys)
    keys = keys or order.keys(map)
    local place = 0
    return function()
        repeat
            place = place + 1
        until keys[place] == nil or map[keys[place]] ~= nil
        local key = keys[place]
        if key ~= nil then
            return key, map[key]
        end
    end
end

return order
