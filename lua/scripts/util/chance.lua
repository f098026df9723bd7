-- Random choices. Maps are walked in a fixed order, so a seed picks the same entry on every VM.
local order = require("util/order")

---@return any key
function GetRandomKey(choices)
    local keys = order.keys(choices)
    return #keys > 0 and keys[math.random(#keys)] or nil
end

---@return any key, any value
function GetRandomItemWithIndex(choices)
    local key = GetRandomKey(choices)
    return key, choices[key]
end

---@return any value
function GetRandomItem(choices)
    return choices[GetRandomKey(choices)]
end

---Draws without replacement, taking the drawn values out of `choices`.
---@return any[]
function PickSome(count, choices)
    local picked = {}
    for place = 1, count do
        picked[place] = table.remove(choices, math.random(#choices))
    end
    return picked
end

---@return any[]
function PickSomeWithDups(count, choices)
    local picked = {}
    for place = 1, count do
        picked[place] = choices[math.random(#choices)]
    end
    return picked
end

---@return number
function GetRandomMinMax(low, high)
    return low + math.random() * (high - low)
end

---@return number
function GetRandomWithVariance(middle, variance)
    return GetRandomMinMax(middle - variance, middle + variance)
end

---@param weights table<any, number>
---@return any key
function weighted_random_choice(weights)
    local keys, total = order.keys(weights), 0
    for _, key in ipairs(keys) do
        total = total + weights[key]
    end
    local left = math.random() * total
    for _, key in ipairs(keys) do
        left = left - weights[key]
        if left < 0 then
            return key
        end
    end
    return keys[#keys]
end

---@return any[] keys
function weighted_random_choices(weights, count)
    local picked = {}
    for place = 1, count do
        picked[place] = weighted_random_choice(weights)
    end
    return picked
end

---Shuffles in place, and returns the array.
function shuffleArray(array)
    for last = #array, 2, -1 do
        local other = math.random(last)
        array[last], array[other] = array[other], array[last]
    end
    return array
end

---@return any[]
function shuffledKeys(map)
    return shuffleArray(order.keys(map))
end

---@return number value From -1 to 1.
function UnitRand()
    return math.random() * 2 - 1
end
