-- Scenes that the specs of beefalo, deer, penguins, young tallbirds and pets share.
local assert = require("luassert")
local sim = require("sim")
local village = require("tests.library.support.village")

local herds = {}

---A player who cannot die, and whose inventory is open.
function herds.player(x, z)
    local player = sim.add_player("wilson", x, z)
    player.components.health:SetMinHealth(1)
    sim.tick(2)
    return player
end

function herds.follow(inst, leader)
    leader.components.leader:AddFollower(inst)
    return leader
end

function herds.until_true(test, timeout)
    sim.advance_until(test, timeout or 12)
end

function herds.until_carrying(inst, item)
    herds.until_true(function()
        return item.components.inventoryitem:GetGrandOwner() == inst
    end)
end

---Waits until it walks under these branches. A grazer may let several of its brain's strolls go by.
function herds.until_strolling(inst, ...)
    local branches = { ... }
    herds.until_true(function()
        return inst.sg:HasStateTag("moving") and village.is_doing(inst, unpack(branches))
    end, 40)
end

---Sees that something stays where it is for a while.
function herds.stays_put(inst, seconds)
    local start = inst:GetPosition()
    sim.advance(seconds)
    assert.is_true(sim.distance(inst, start) < 0.2, "it moved")
end

---Puts a wall in the way of a creature at the origin that faces along x, and gives it a foe, if there is one.
function herds.wall_in(inst, foe)
    local wall = sim.spawn("wall_wood", 1.5, 0.5)
    inst.components.locomotor:Stop()
    inst.Transform:SetRotation(0)
    inst.components.combat:SetTarget(foe)
    return wall
end

function herds.until_struck(wall)
    local before = wall.components.health.currenthealth
    herds.until_true(function()
        return wall.components.health.currenthealth < before
    end)
end

return herds
