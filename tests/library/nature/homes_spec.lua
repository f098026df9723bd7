local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

local function go_home(child)
    child.components.homeseeker:GoHome(true)
end

before_each(function()
    dummies.define_creature("dummy")
end)

describe("a childspawner", function()
    local function den()
        local inst = sim.spawn(dummies.define("den", function(inst)
            local childspawner = dummies.add(inst, "childspawner")
            childspawner.childname, childspawner.emergencychildname = "dummy", "dummy"
            childspawner:SetSpawnPeriod(2, 0)
            childspawner:SetRegenPeriod(3, 0)
            childspawner:SetMaxChildren(2)
        end))
        return inst, inst.components.childspawner
    end

    it("lets its children out one by one, each knowing its home", function()
        local inst, childspawner = den()
        childspawner:StartSpawning()
        local wait = sim.advance_until(function()
            return childspawner.numchildrenoutside == 1
        end, 11)
        expect.between(5, 10.1, wait)
        sim.advance_until(function()
            return childspawner.numchildrenoutside == 2
        end, 11)
        assert.are.equal(0, childspawner.childreninside)
        for _, child in ipairs(sim.find("dummy")) do
            assert.are.equal(inst, child.components.homeseeker.home)
        end
    end)

    it("takes a child in again", function()
        local inst, childspawner = den()
        local arrivals, child = sim.record(inst, "childgoinghome"), childspawner:SpawnChild()
        sim.teleport(child, 6, 0)
        go_home(child)
        sim.advance(2)
        assert.are.equal(child, arrivals[1].data.child)
        assert.are.same({ 2, 0 }, { childspawner.childreninside, childspawner.numchildrenoutside })
        expect.count(0, "dummy")
    end)

    it("replaces one that dies", function()
        local _, childspawner = den()
        childspawner:SpawnChild().components.health:Kill()
        assert.are.equal(1, childspawner:NumChildren())
        sim.advance_until(function()
            return childspawner:IsFull()
        end, 11)
    end)

    it("sets them all on an attacker", function()
        local _, childspawner = den()
        local attacker = dummies.creature(5, 0)
        childspawner:ReleaseAllChildren(attacker)
        assert.are.equal(
            2,
            childspawner:CountChildrenOutside(function(child)
                return child.components.combat.target == attacker
            end)
        )
    end)

    it("commits one of its reserve for each player nearby", function()
        local _, childspawner = den()
        childspawner.canemergencyspawn = true
        childspawner:SetMaxEmergencyChildren(3)
        sim.add_player("wilson", 5, 0)
        childspawner:ReleaseAllChildren()
        assert.are.same({ 1, 2 }, { childspawner.numemergencychildrenoutside, childspawner.emergencychildreninside })
    end)

    it("knows its children after a save", function()
        local inst, childspawner = den()
        local child = childspawner:SpawnChild()
        local reloaded = sim.reload()
        assert.are.equal(reloaded(inst), reloaded(child).components.homeseeker.home)
        assert.are.equal(1, reloaded(inst).components.childspawner.childreninside)
    end)

    it("leaves its children homeless when removed", function()
        local inst, childspawner = den()
        local child = childspawner:SpawnChild()
        inst:Remove()
        assert.is_nil(child.components.homeseeker)
    end)
end)

describe("a spawner", function()
    local function hut()
        local inst = sim.spawn(dummies.define("hut", function(inst)
            dummies.add(inst, "spawner"):Configure("dummy", 2)
        end))
        sim.advance(0.2)
        return inst, inst.components.spawner
    end

    it("keeps the same child, hurt as it was, while it is inside", function()
        local _, spawner = hut()
        local child = spawner.child
        child.components.health:DoDelta(-30)
        go_home(child)
        sim.advance(1.5)
        assert.is_true(spawner:IsOccupied())
        assert.has_tag(child, "INLIMBO")
        spawner:ReleaseChild()
        assert.is_not.has_tag(child, "INLIMBO")
        assert.are.equal(70, spawner.child.components.health.currenthealth)
    end)

    it("replaces a dead child after its delay", function()
        local _, spawner = hut()
        local first = spawner.child
        first.components.health:Kill()
        sim.advance(1.8)
        assert.is_nil(spawner.child)
        sim.advance(0.4)
        assert.are_not.equal(first, assert(spawner.child))
    end)

    it("saves a child that is inside", function()
        local inst, spawner = hut()
        spawner.child.components.health:DoDelta(-30)
        spawner:GoHome(spawner.child)
        spawner = sim.reload()(inst).components.spawner
        assert.is_true(spawner:IsOccupied())
        assert.are.equal(70, spawner.child.components.health.currenthealth)
        expect.count(1, "dummy")
    end)

    it("saves a child that is outside, and makes no second one", function()
        local inst, spawner = hut()
        local child, reloaded = spawner.child, sim.reload()
        sim.advance(0.5)
        assert.are.equal(reloaded(child), reloaded(inst).components.spawner.child)
        expect.count(1, "dummy")
    end)
end)

describe("a herd", function()
    local function grazers(...)
        dummies.define("grazerherd", function(inst)
            inst:AddTag("herd")
            local herd = dummies.add(inst, "herd")
            herd:SetMemberTag("grazer")
            herd:SetGatherRange(10)
            herd:SetUpdateRange(30)
            herd:SetOnEmptyFn(inst.Remove)
        end)
        dummies.define_creature("grazer", function(inst)
            inst:AddTag("grazer")
            dummies.add(inst, "herdmember"):SetHerdPrefab("grazerherd")
        end)
        local members = {}
        for index, x in ipairs({ ... }) do
            members[index] = sim.spawn("grazer", x, 0)
        end
        sim.advance_until(function()
            return members[1].components.herdmember:GetHerd() ~= nil
        end, 10)
        return members[1].components.herdmember:GetHerd(), unpack(members)
    end

    it("forms around neighbours, and a loner founds its own", function()
        local herd = grazers(0, 4, 50)
        sim.advance(0.5)
        assert.are.equal(2, herd.components.herd.membercount)
        expect.count(2, "grazerherd")
    end)

    it("moves to the centre of its members and tells them, not counting one that strays", function()
        local herd, first, second, stray = grazers(0, 3, 6)
        sim.teleport(first, 10, 10)
        sim.teleport(second, 20, 10)
        sim.teleport(stray, -50, 0)
        sim.advance_until(function()
            return herd:GetPosition().z > 0
        end, 9)
        assert.are.same({ 15, 0, 10 }, { first.components.knownlocations:GetLocation("herd"):Get() })
        assert.are.equal(herd, stray.components.herdmember:GetHerd())
    end)

    it("keeps its members through a save, and ends with the last of them", function()
        local herd, member = grazers(0)
        local reloaded = sim.reload()
        herd, member = reloaded(herd), reloaded(member)
        assert.are.equal(herd, member.components.herdmember:GetHerd())
        member.components.health:Kill()
        assert.is_false(herd:IsValid())
    end)
end)
