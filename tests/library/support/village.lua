-- Scenes and checks that the specs of pigs, bunnymen, gobblers and spiders share.
local assert = require("luassert")
local dummies = require("tests.library.support.dummies")
local sim = require("sim")

local village = { ORIGIN = Vector3(0, 0, 0) }

---Spawns a creature and lets its brain start.
function village.spawn(prefab, x, z)
    local inst = sim.spawn(prefab, x or 0, z or 0)
    sim.tick(2)
    inst.components.combat:ResetCooldown()
    return inst
end

local function is_running(node, name)
    if node.status ~= RUNNING then
        return false
    end
    local guard = node.children and node.children[1]
    local found = node.name == name or node.chatlines == name or (guard and not guard.children and guard.name == name)
    for _, child in ipairs(node.children or {}) do
        found = found or is_running(child, name)
    end
    return found
end

---Whether nodes with all these labels, or lists of lines, are running.
function village.is_doing(inst, ...)
    for _, name in ipairs({ ... }) do
        if not (inst.brain and is_running(inst.brain.bt.root, name)) then
            return false
        end
    end
    return true
end

function village.until_doing(inst, ...)
    local names = { ... }
    sim.advance_until(function()
        return village.is_doing(inst, unpack(names))
    end, 12)
end

function village.until_near(inst, place, distance, timeout)
    sim.advance_until(function()
        return sim.distance(inst, place) < distance
    end, timeout or 10)
end

function village.until_beyond(inst, place, distance)
    sim.advance_until(function()
        return sim.distance(inst, place) > distance
    end, 10)
end

function village.until_gone(inst)
    sim.advance_until(function()
        return not inst:IsValid() or inst:IsInLimbo()
    end, 12)
end

function village.until_hurt(inst)
    sim.advance_until(function()
        return inst.components.health:IsHurt()
    end, 10)
end

function village.until_state(inst, name)
    sim.advance_until(function()
        return inst.sg.currentstate.name == name
    end, 10)
end

---Waits until it runs these branches and has moved in doing so.
function village.until_moved(inst, ...)
    village.until_doing(inst, ...)
    village.until_beyond(inst, inst:GetPosition(), 0.5)
    assert.is_true(village.is_doing(inst, ...))
end

---Waits until it stands facing something, in a FaceEntity under these branches.
function village.until_facing(inst, other, ...)
    village.until_doing(inst, "FaceEntity", ...)
    sim.advance_until(function()
        return math.abs(anglediff(inst.Transform:GetRotation(), inst:GetAngleToPoint(other:GetPosition():Get()))) < 5
    end, 4)
end

---Food that has lain long enough for anyone to take it.
function village.leftovers(prefab, x, z)
    local food = sim.spawn(prefab, x, z)
    food.spawntime = food.spawntime - 60
    return food
end

---Gives a creature a brainless leader.
function village.lead(inst, x, z)
    local leader = dummies.creature(x, z)
    dummies.add(leader, "leader"):AddFollower(inst)
    return leader
end

---A player who is too slow ever to arrive with the gift that they are bringing.
function village.suitor(inst, x, z)
    local player = sim.add_player("webber", x, z)
    sim.tick(2)
    player.components.locomotor:SetExternalSpeedMultiplier(player, "spec", 0.01)
    sim.act(player, "GIVE", inst, sim.give(player, "strawhat"))
    return player
end

---Spawns a house, and lets its tenant out.
function village.tenant(prefab, x, z)
    local house = sim.spawn(prefab, 0, 0)
    sim.tick(10)
    house.components.spawner:ReleaseChild()
    local tenant = house.components.spawner.child
    sim.teleport(tenant, x, z)
    sim.tick(2)
    return tenant, house
end

---Spawns a nest, and lets one of its brood out.
function village.nestling(prefab, x, z)
    local nest = sim.spawn(prefab, 0, 0)
    sim.tick(2)
    local spider = nest.components.childspawner:SpawnChild()
    sim.teleport(spider, x, z)
    return spider, nest
end

---Only a cave with a rift has acid rain, so this tells the world and its watchers directly.
function village.rain_acid()
    TheWorld:PushEvent("precipitationchanged", "acidrain")
    sim.tick(2)
end

---The ways to upset a creature.
village.upsets = {
    ["scared by a giant"] = function(inst)
        inst:PushEvent("epicscare", { scarer = dummies.marker(5, 0), duration = 10 })
    end,
    haunted = function(inst)
        inst.components.hauntable:Panic(10)
    end,
    ["on fire"] = function(inst)
        inst.components.burnable:Ignite()
    end,
    ["shocked by a fence"] = function(inst)
        inst.panic_electric_field = { fences = { dummies.marker(2, 0) } }
        inst:PushEvent("shocked_by_new_field", inst.panic_electric_field)
    end,
    ["given ipecac"] = function(inst)
        local syrup = dummies.define("syrup", function(buff)
            buff:AddComponent("debuff")
        end)
        inst:AddDebuff("ipecacsyrup_buff", syrup)
    end,
}

---Makes a test that upsets a creature, and sees it run about under a branch.
function village.bolts(spawn, upset, branch)
    return function()
        local inst = type(spawn) == "string" and village.spawn(spawn) or spawn()
        village.upsets[upset](inst)
        village.until_moved(inst, branch)
    end
end

return village
