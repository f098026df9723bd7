-- Writes plain data as Lua source, to take it from one world to the next.

local parcel = {}

local function is_entity(value)
    return getmetatable(value) == EntityScript
end

local function write(value, open)
    local kind = type(value)
    if kind == "string" then
        return ("%q"):format(value)
    elseif kind == "number" then
        return value ~= value and "0/0"
            or math.abs(value) == math.huge and (value > 0 and "1/0" or "-1/0")
            or ("%.17g"):format(value)
    elseif kind == "boolean" then
        return tostring(value)
    elseif kind ~= "table" or open[value] then
        return nil
    elseif is_entity(value) then
        return ("entity(%d)"):format(value.GUID)
    elseif getmetatable(value) == Vector3 then
        return ("Vector3(%s,%s,%s)"):format(write(value.x), write(value.y), write(value.z))
    elseif getmetatable(value) then
        return nil
    end
    local fields = {}
    open[value] = true
    for key, field in pairs(value) do
        local key_text, field_text = write(key, open), write(field, open)
        if not (key_text and field_text) then
            return nil
        end
        -- A key is nil when it was an entity that did not carry over.
        fields[#fields + 1] = ("[%s%s]=%s"):format(key_text, type(key) == "table" and " or GONE" or "", field_text)
    end
    open[value] = nil
    return "plain{" .. table.concat(fields, ",") .. "}"
end

---@param value any
---@return string? source Nil unless it is made of plain data, points and entities.
function parcel.pack(value)
    return write(value, {})
end

---@param source string
---@param entity fun(guid: integer): table? Finds the new self of an entity.
---@return any
function parcel.unpack(source, entity)
    local GONE = {}
    local function plain(value)
        value[GONE] = nil
        return value
    end
    return setfenv(
        assert(loadstring("return " .. source)),
        { entity = entity, Vector3 = Vector3, plain = plain, GONE = GONE }
    )()
end

return parcel
