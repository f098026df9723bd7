-- Writes values for reading, by raw access, so that no code of a mod runs.

local MOST_ENTRIES = 6
local LONGEST_TEXT = 160

local values = {}

local function is_entity(value)
    return type(value) == "table" and Ents[rawget(value, "GUID") or false] == value
end

---The fields with plain keys, in order, those that a class keeps as properties included.
local function sorted_fields(object)
    local fields, slots = {}, rawget(object, "_")
    for key, value in next, object do
        if key ~= "_" and key ~= "inst" and type(key) == "string" then
            fields[#fields + 1] = { key, value }
        end
    end
    for key, slot in next, type(slots) == "table" and slots or {} do
        if type(slot) == "table" and slot[1] ~= nil then
            fields[#fields + 1] = { key, slot[1] }
        end
    end
    table.sort(fields, function(a, b)
        return tostring(a[1]) < tostring(b[1])
    end)
    return fields
end

local function atom(value)
    if type(value) == "number" then
        return value % 1 == 0 and tostring(value) or ("%.2f"):format(value)
    elseif type(value) == "string" then
        return '"' .. value:sub(1, LONGEST_TEXT) .. '"'
    elseif is_entity(value) then
        return ("%s #%d"):format(tostring(rawget(value, "prefab")), value.GUID)
    elseif type(value) == "table" then
        return next(value) == nil and "{}" or "{...}"
    end
    return (type(value) == "boolean" or value == nil) and tostring(value) or type(value)
end

local function entries(object)
    local texts = {}
    for key, value in next, object do
        if #texts == MOST_ENTRIES then
            return table.concat(texts, ", ") .. ", ..."
        end
        local prefix = type(key) == "string" and key .. " = " or "[" .. atom(key) .. "] = "
        texts[#texts + 1] = (key == #texts + 1 and "" or prefix) .. atom(value)
    end
    if rawget(object, 1) == nil then
        table.sort(texts)
    end
    return table.concat(texts, ", ")
end

local function has_entries(value)
    return type(value) == "table" and next(value) ~= nil and not is_entity(value)
end

---@param data any an event's
---@return string
function values.fields_in_brief(data)
    return has_entries(data) and entries(data) or data == nil and "" or atom(data)
end

---@param object table
---@return [string, string][] fields
function values.fields(object)
    local fields = sorted_fields(object)
    for _, field in ipairs(fields) do
        field[2] = has_entries(field[2]) and "{ " .. entries(field[2]) .. " }" or atom(field[2])
    end
    return fields
end

values.sorted_fields = sorted_fields

return values
