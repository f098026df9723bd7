-- Scenes that the specs of stalkers, toadstools, lightfliers and lureplants share.
local dummies = require("tests.library.support.dummies")
local sim = require("sim")

local caves = {}

---Spawns something without its brain, so that only what the test asks of it happens.
function caves.mindless(prefab, x, z)
    local inst = sim.spawn(prefab, x or 0, z or 0)
    inst:SetBrain(nil)
    return inst
end

---A Fuelweaver, bound to a gate at the origin.
function caves.fuelweaver(spawn, x)
    local gate, weaver = sim.spawn("atrium_gate", 0, 0), spawn("stalker_atrium", x or 3, 0)
    weaver.components.entitytracker:TrackEntity("stargate", gate)
    gate:TrackStalker(weaver)
    return weaver, gate
end

---A creature that stands still and outlasts any blow.
function caves.victim(x, z, ...)
    local victim = dummies.creature(x, z, ...)
    victim.components.health:SetMaxHealth(10000)
    return victim
end

---A player who cannot die.
function caves.player(x, z)
    local player = sim.add_player("wilson", x, z)
    player.components.health:SetMinHealth(1)
    return player
end

---Starts a fight, with no attack or ability on cooldown but those named.
function caves.provoke(inst, target, ...)
    inst.components.combat:SetTarget(target)
    inst.components.combat:ResetCooldown()
    for name in pairs(shallowcopy(inst.components.timer.timers)) do
        inst.components.timer:StopTimer(name)
    end
    for _, ability in ipairs({ ... }) do
        inst.components.timer:StartTimer(ability .. "_cd", 100)
    end
    inst.sg:GoToState("idle")
end

function caves.until_count(prefab, count, timeout)
    sim.advance_until(function()
        return #sim.find(prefab) == count
    end, timeout or 8)
    return sim.find(prefab)
end

local function waits(node, found)
    found[#found + 1] = node.wait_time and node.status == RUNNING and node or nil
    for _, child in ipairs(node.children or {}) do
        waits(child, found)
    end
    return found
end

---Lets time pass until a WaitNode is running, and ends its wait.
function caves.skip_wait(inst)
    local node
    sim.advance_until(function()
        node = inst.brain and waits(inst.brain.bt.root, {})[1]
        return node ~= nil
    end, 6)
    node.wake_time = GetTime()
    node:Sleep(0)
    inst.brain.bt.root.lasttime = nil
    inst.brain:ForceUpdate()
    sim.advance_until(function()
        return node.status ~= RUNNING
    end, 2)
end

---Picks a flower, and returns the lightflier that leaves it, and the flower.
function caves.fledgling(x)
    local flower = sim.spawn("lightflier_flower", 0, 0)
    sim.tick(2)
    flower.components.pickable:Pick(dummies.marker(0, 0))
    local flier = sim.find("lightflier")[1]
    sim.teleport(flier, x, 0)
    return flier, flower
end

---A player carrying a lightflier, and `count` more that fly beside them.
function caves.swarm(count)
    local player, fliers = caves.player(0, 0), {}
    sim.give(player, "lightflier")
    for place = 1, count do
        fliers[place] = sim.spawn("lightflier", 6, place)
    end
    return player, fliers
end

return caves
