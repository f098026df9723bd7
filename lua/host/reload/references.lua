-- Points whatever holds one value at another, wherever in the heap that is.

local journal = vivarium_module("reload/journal")
local native = vivarium_module("reload/native")

local FEW = 5000

local references = {}

---How much the last search found, and how much is worth a collection.
local found, too_many = 0, FEW

---On lua51 a search also finds garbage, and so keeps it alive. Now and then it is collected first.
---@param chunks string[]
---@param objects table[]
---@return (table|function)[] holders Whatever holds one of the objects, or a function compiled from the chunks.
function references.find(chunks, objects)
    local collecting = found > too_many
    if collecting then
        collectgarbage()
    end
    local holders = native.find_referrers(chunks, objects)
    found = #holders
    too_many = collecting and 2 * found + FEW or too_many
    return journal.private(holders)
end

local function redirect_table(holder, successor_of)
    local moved
    for key, value in next, holder do
        local new_value, new_key = successor_of[value], successor_of[key]
        if new_value then
            journal.set(holder, key, new_value)
        end
        if new_key then
            moved = moved or {}
            moved[key] = new_key
        end
    end
    -- Adding keys during a traversal would derail it.
    for key, new_key in pairs(moved or {}) do
        journal.set(holder, new_key, rawget(holder, key))
        journal.set(holder, key, nil)
    end
    local metatable = successor_of[debug.getmetatable(holder) or false]
    if metatable then
        journal.set_metatable(holder, metatable)
    end
end

local function redirect_function(holder, successor_of)
    for index = 1, debug.getinfo(holder, "u").nups do
        local _, value = debug.getupvalue(holder, index)
        local successor = value and successor_of[value]
        if successor then
            journal.set_upvalue(holder, index, successor)
        end
    end
end

---@param holders (table|function)[]
---@param successor_of table<any, any>
function references.redirect(holders, successor_of)
    for _, holder in ipairs(holders) do
        if type(holder) == "function" then
            redirect_function(holder, successor_of)
        elseif not journal.is_private(holder) then
            redirect_table(holder, successor_of)
        end
    end
end

return references
