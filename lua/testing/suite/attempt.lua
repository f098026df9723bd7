-- Runs spec code, and turns what it raises into a failure for the host to present.

local dialect = require("suite.dialect")
local failures = require("assertions.failures")
local host = require("host")

---@class SpecFailure
---@field kind "assertion"|"error"
---@field message string
---@field origin? integer the host's number for the stack at the time
---@field during? string the hook that failed

local function describe_error(raised)
    if type(raised) == "string" then
        return raised
    end
    return require("values.show")(raised)
end

local function capture(raised)
    if rawequal(raised, dialect.PENDING) then
        return false
    end
    local asserted = failures.recognise(raised)
    local message = asserted or describe_error(raised)
    return { kind = asserted and "assertion" or "error", message = message, origin = host.note_origin(message) }
end

---@param body function
---@param during? string
---@return SpecFailure?
return function(body, during)
    local ok, failure = xpcall(body, capture)
    if ok or failure == false then
        return nil
    end
    if type(failure) ~= "table" then -- the handler had no memory or stack left to run in
        failure = { kind = "error", message = tostring(failure) }
    end
    failure.during = during
    return failure
end
