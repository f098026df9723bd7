-- The console's searches, counts and removals.

local function entities_where(accept)
    local found = {}
    for _, inst in orderedPairs(Ents) do
        found[#found + 1] = accept(inst) and inst or nil
    end
    return found
end

local function of_prefab(prefab)
    return entities_where(function(inst)
        return inst.prefab == prefab
    end)
end

local function with_tag(tag)
    return entities_where(function(inst)
        return inst:HasTag(tag)
    end)
end

---The candidates within reach of an entity, or of the console, and the nearest of them.
local function within(candidates, radius, inst)
    local centre = inst and inst:GetPosition() or ConsoleWorldPosition()
    local found, nearest, least = {}, nil, math.huge
    for _, other in ipairs(candidates) do
        local distance = other.Transform and other ~= inst and other:GetDistanceSqToPoint(centre)
        if distance and distance <= (radius or math.huge) ^ 2 then
            found[#found + 1] = other
            if distance < least then
                nearest, least = other, distance
            end
        end
    end
    return found, nearest
end

---@return EntityScript? nearest
function c_find(prefab, radius, inst)
    return (select(2, within(of_prefab(prefab), radius, inst)))
end

---@return EntityScript? nearest
function c_findtag(tag, radius, inst)
    return (select(2, within(with_tag(tag), radius, inst)))
end

local last_found = 0

---@return EntityScript? next Each call gives the next of a prefab's entities, round and round.
function c_findnext(prefab, radius, inst)
    local found = within(of_prefab(prefab), radius, inst)
    local choice = found[1]
    for place = #found, 1, -1 do
        choice = found[place].GUID > last_found and found[place] or choice
    end
    last_found = choice and choice.GUID or 0
    return choice
end

---@return EntityScript?
function c_gonext(prefab)
    return c_goto(c_findnext(prefab:lower()))
end

---@return EntityScript?
function c_selectnext(prefab)
    return c_select(c_findnext(prefab))
end

---@return EntityScript?
function c_selectnear(prefab, radius)
    return c_select(c_find(prefab, radius))
end

---@return EntityScript?
function c_inst(guid)
    return Ents[guid]
end

local function list(entities)
    for _, inst in ipairs(within(entities)) do
        print(("%s {%2.2f, %2.2f, %2.2f}"):format(tostring(inst), inst.Transform:GetWorldPosition()))
    end
end

function c_list(prefab)
    list(of_prefab(prefab))
end

function c_listtag(tag)
    list(with_tag(tag))
end

function c_listallplayers()
    list(AllPlayers)
end

local function count(entities, name, quietly)
    if not quietly then
        print(("%s: %d"):format(name, #entities))
    end
    return #entities
end

---@return integer
function c_countprefabs(prefab, quietly)
    return count(of_prefab(prefab), prefab, quietly)
end

---@return integer
function c_counttagged(tag, quietly)
    return count(with_tag(tag), tag, quietly)
end

local function remove(entities)
    for _, inst in ipairs(entities) do
        inst:Remove()
    end
    return #entities
end

---@return integer removed
function c_removeall(prefab)
    return remove(of_prefab(prefab))
end

---@param ... string An entity with any of these tags is removed.
function c_removeallwithtags(...)
    for _, tag in ipairs({ ... }) do
        remove(with_tag(tag))
    end
end
