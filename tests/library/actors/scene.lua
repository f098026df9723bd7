-- What the specs of this folder share.
local dummies = require("tests.library.support.dummies")
local sim = require("sim")

local scene = {}

---A bare creature with these components too.
function scene.creature(x, z, ...)
    local inst = dummies.creature(x, z)
    for _, name in ipairs({ ... }) do
        inst:AddComponent(name)
    end
    return inst
end

function scene.stack(prefab, size)
    local item = sim.spawn(prefab, 0, 0)
    item.components.stackable:SetStackSize(size)
    return item
end

---A new item, put on.
function scene.wear(inst, prefab)
    local item = sim.spawn(prefab, 0, 0)
    inst.components.inventory:Equip(item)
    return item
end

function scene.held(inst, prefab)
    return select(2, (inst.components.inventory or inst.components.container):Has(prefab, 1))
end

---The names of the recorded events, in one string.
function scene.names(record)
    local names = {}
    for place, entry in ipairs(record) do
        names[place] = entry.event
    end
    return table.concat(names, " ")
end

---Sees an action through. Returns whether it worked, and the seconds that it took.
function scene.perform(doer, ...)
    sim.advance_until(function()
        return doer.sg:HasStateTag("idle")
    end, 10)
    local outcome
    local action = sim.act(doer, ...)
    action:AddSuccessAction(function()
        outcome = true
    end)
    action:AddFailAction(function()
        outcome = false
    end)
    local seconds = sim.advance_until(function()
        return outcome ~= nil
    end, 10)
    return outcome, seconds
end

return scene
