-- Which tests run, and in what order.

local selection = {}

local function any(list, test, name)
    for _, item in ipairs(list) do
        if test(name, item) then
            return true
        end
    end
    return false
end

local function has_tag(name, tag)
    return string.find(name .. " ", "#" .. string.gsub(tag, "%p", "%%%0") .. "[^%w_]")
end

---Whether a block or test, with all that is in it, is left out.
---@param plan SpecPlan
---@param full_name string
---@return boolean
function selection.excludes(plan, full_name)
    return any(plan.excludeTags, has_tag, full_name) or any(plan.filterOut, string.find, full_name)
end

---@param plan SpecPlan
---@param full_name string of a test
---@return boolean
function selection.includes(plan, full_name)
    return (#plan.tags == 0 or any(plan.tags, has_tag, full_name))
        and (#plan.filter == 0 or any(plan.filter, string.find, full_name))
end

-- A generator of its own, so that the order depends on the seed and the block but not on what ran before.
local function shuffle(list, seed, salt)
    local MODULUS = 2147483647
    local state = seed % MODULUS
    for index = 1, #salt do
        state = (state * 31 + string.byte(salt, index)) % MODULUS
    end
    for last = #list, 2, -1 do
        for _ = 1, 3 do
            state = (state * 48271 + 11) % MODULUS
        end
        local chosen = math.floor(state / MODULUS * last) + 1
        list[last], list[chosen] = list[chosen], list[last]
    end
end

local function sort(list)
    local written = {}
    for index, node in ipairs(list) do
        written[node] = index
    end
    table.sort(list, function(a, b)
        return a.name < b.name or (a.name == b.name and written[a] < written[b])
    end)
end

---Puts a block's children in running order.
---@param plan SpecPlan
---@param block SpecNode
function selection.order(plan, block)
    if block.shuffled or (block.shuffled == nil and plan.order == "shuffled") then
        shuffle(block.children, block.shuffle_seed or plan.shuffleSeed, block.full_name)
    elseif plan.order == "sorted" then
        sort(block.children)
    end
end

return selection
