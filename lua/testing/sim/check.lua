-- Argument checks for `sim`. Their errors blame the line of the spec.

local kinds = require("values.kinds")

local check = {}

local function refuse(name, wanted, value)
    error(string.format("sim.%s needs %s, got %s", name, wanted, require("values.show")(value)), 4)
end

---@param name string the function of `sim`
function check.entity(name, value)
    if not kinds.is_entity(value) then
        refuse(name, "an entity", value)
    end
end

---@param role string what the number is
---@param least? number
function check.number(name, role, value, least)
    if type(value) ~= "number" or value - value ~= 0 or value < (least or value) then
        refuse(name, role .. " as a number" .. (least and " from " .. least or ""), value)
    end
end

function check.place(name, x, z)
    for _, value in ipairs({ x or false, z or false }) do
        if type(value) ~= "number" or value - value ~= 0 then
            refuse(name, "x and z as numbers", value or nil)
        end
    end
end

---@param wanted string such as "a prefab's name"
---@param holds any
function check.that(name, wanted, holds, value)
    if not holds then
        refuse(name, wanted, value)
    end
end

return check
