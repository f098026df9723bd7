-- `assert.matches_snapshot`. The host keeps the files and does the comparing.

local define = require("assertions.define")
local host = require("host")

local snapshots = {}

---The metamethod by which a value, such as a trace, gives its own account: a kind and a list.
snapshots.CONTENTS = {}

local test_name, unnamed

---@param full_name string of the test that is about to run
function snapshots.start(full_name)
    test_name, unnamed = full_name, 0
end

local function key_for(name)
    if not require("suite.dialect").test then
        error("assert.matches_snapshot belongs in a test", 0)
    elseif name == nil then
        unnamed = unnamed + 1
        name = unnamed > 1 and unnamed or nil
    end
    return name and test_name .. ": " .. tostring(name) or test_name
end

define("matches_snapshot", {
    takes = { "any" },
    note = 3,
    holds = function(arguments, state)
        if not state.mod then
            error("assert.matches_snapshot cannot be negated", 0)
        end
        local value = arguments[1]
        local contents = require("values.kinds").metamethod(value, snapshots.CONTENTS)
        local key = key_for(arguments[2])
        if contents then
            state.mismatch = host.match_snapshot(key, contents(value))
        else
            state.mismatch = host.match_snapshot(key, "value", require("values.listing")(value))
        end
        return state.mismatch == nil
    end,
    explain = function(_, _, _, state)
        return state.mismatch
    end,
})

return snapshots
