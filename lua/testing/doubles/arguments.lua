-- Argument lists as a spy records and compares them.

local deep = require("values.deep")
local kinds = require("values.kinds")

---@class ArgumentRecord
---@field vals table copies made at the time, counted by `n`
---@field refs table the values themselves

local arguments = {}

---@return ArgumentRecord
function arguments.record(...)
    local count = select("#", ...)
    local refs, vals = { n = count, ... }, { n = count, ... }
    for index = 1, count do
        if type(refs[index]) == "table" then
            vals[index] = deep.copy(refs[index])
        end
    end
    return { refs = refs, vals = vals }
end

---@param expected table values and matchers
---@param record ArgumentRecord
---@return boolean
function arguments.match(expected, record)
    if (expected.n or #expected) ~= record.vals.n then
        return false
    end
    for index = 1, record.vals.n do
        local wanted = expected[index]
        local seen = kinds.is_matcher(wanted) and wanted.by_reference and record.refs or record.vals
        if not deep.same(wanted, seen[index], true) then
            return false
        end
    end
    return true
end

return arguments
