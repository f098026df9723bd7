-- Places that an entity remembers by name, such as "home" and "herd".
local order = require("util/order")

---@class KnownLocations
local KnownLocations = Class(function(self, inst)
    self.inst = inst
    self.locations = {}
end)

---@param name string
---@param pos Vector3?
---@param dont_overwrite? boolean
function KnownLocations:RememberLocation(name, pos, dont_overwrite)
    if not (dont_overwrite and self.locations[name]) then
        self.locations[name] = pos
    end
end

---@param name string
---@return Vector3?
function KnownLocations:GetLocation(name)
    return self.locations[name]
end

---@param name string
function KnownLocations:ForgetLocation(name)
    self.locations[name] = nil
end

---@return { name: string, x: number, y: number, z: number }[]?
function KnownLocations:SerializeLocations()
    local list = order.keys(self.locations)
    for index, name in ipairs(list) do
        local place = self.locations[name]
        list[index] = { name = name, x = place.x, y = place.y, z = place.z }
    end
    return list[1] and list or nil
end

---@param data { name: string, x: number, y: number, z: number }[]
function KnownLocations:DeserializeLocations(data)
    for _, place in ipairs(data) do
        self:RememberLocation(place.name, Vector3(place.x, place.y, place.z))
    end
end

function KnownLocations:OnSave()
    local locations = self:SerializeLocations()
    return locations and { locations = locations }
end

function KnownLocations:OnLoad(data)
    self:DeserializeLocations(data and data.locations or {})
end

---@return string
function KnownLocations:GetDebugString()
    local parts = order.keys(self.locations)
    for index, name in ipairs(parts) do
        parts[index] = name .. ": " .. tostring(self.locations[name])
    end
    return table.concat(parts, " ")
end

return KnownLocations
