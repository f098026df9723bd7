-- Printing for those who debug.
local DEFAULT_DEPTH = 5

---@param data table
---@param indent? integer
---@param depth? integer How many levels of tables to open.
function dumptable(data, indent, depth, seen)
    indent, depth, seen = indent or 1, depth or DEFAULT_DEPTH, seen or {}
    local margin = ("\t"):rep(indent)
    if type(data) ~= "table" or seen[data] then
        return print(margin .. (seen[data or false] and "(shown above) " or "") .. tostring(data))
    end
    seen[data] = true
    for key, value in orderedPairs(data) do
        print(("%sK: %s V: %s"):format(margin, tostring(key), tostring(value)))
        if type(value) == "table" and depth > 0 and not EntityScript.is_instance(value) then
            dumptable(value, indent + 1, depth - 1, seen)
        end
    end
end

---@return string
function debugstack(level)
    return debug.traceback("", (level or 1) + 1)
end

VERBOSITY = require("util/enum").count("ERROR WARNING INFO DEBUG")
VERBOSITY_LEVEL = VERBOSITY.WARNING

---Prints if the message is important enough.
function Print(verbosity, ...)
    if verbosity <= VERBOSITY_LEVEL then
        print(...)
    end
end

---Fails if the code fails.
---@param source string
function ExecuteConsoleCommand(source)
    assert(loadstring(source))()
end
