-- Table keys in an order that is the same on every VM.

local keys = {}

local RANKS = { number = 1, string = 2, boolean = 3 }

local function before(a, b)
    local rank_a, rank_b = RANKS[type(a)] or 4, RANKS[type(b)] or 4
    if rank_a ~= rank_b then
        return rank_a < rank_b
    elseif rank_a <= 2 then
        return a < b
    end
    return a == false and b == true
end

---The keys of all the tables given, each once: numbers, then strings, then the rest.
---@param ... table
---@return any[]
function keys.sorted(...)
    local list, seen = {}, {}
    for _, source in ipairs({ ... }) do
        for key in next, source do
            if not seen[key] then
                seen[key], list[#list + 1] = true, key
            end
        end
    end
    table.sort(list, before)
    return list
end

---@return boolean
function keys.is_name(key)
    return type(key) == "string" and string.find(key, "^[%a_][%w_]*$") ~= nil
end

return keys
