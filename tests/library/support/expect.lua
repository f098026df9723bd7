-- Checks that specs of the library share.
local assert = require("luassert")
local sim = require("sim")

local expect = {}

function expect.between(least, most, value)
    local inside = type(value) == "number" and least <= value and value <= most
    assert.is_true(inside, ("expected between %s and %s, got %s"):format(least, most, tostring(value)))
end

---Counts the items in stacks too.
function expect.count(count, prefab)
    local found = 0
    for _, inst in ipairs(sim.find(prefab)) do
        found = found + (inst.components.stackable and inst.components.stackable:StackSize() or 1)
    end
    assert.are.equal(count, found, "the number of " .. prefab)
end

return expect
