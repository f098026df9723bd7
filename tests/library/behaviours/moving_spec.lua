local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

local function from_origin(inst)
    return math.sqrt(inst:GetDistanceSqToPoint(0, 0, 0))
end

describe("Approach", function()
    local function approach(inst, ...)
        require("behaviours/approach")
        local node = Approach(inst, ...)
        return dummies.think(inst, function()
            return node
        end)
    end

    it("runs to its target and succeeds within the distance", function()
        local inst, target = dummies.creature(0, 0), dummies.marker(12, 0)
        local node, statuses = approach(inst, target, 4)
        sim.tick(3)
        assert.in_state(inst, "run")
        assert.are.equal(target, node.currenttarget)
        assert.are.equal(SUCCESS, dummies.outcome(statuses))
        expect.between(1, 4, sim.distance(inst, target))
    end)

    it("walks when it may not run, and takes functions for the target and the distance", function()
        local inst, target = dummies.creature(0, 0), dummies.marker(12, 0)
        local node, statuses = approach(inst, function()
            return target
        end, function()
            return 8
        end, false)
        sim.tick(3)
        assert.in_state(inst, "walk")
        assert.are.equal(SUCCESS, dummies.outcome(statuses))
        assert.are.equal(8, node.dist)
        expect.between(6.5, 8, sim.distance(inst, target))
    end)

    it("succeeds at once when it is near already", function()
        local _, statuses = approach(dummies.creature(0, 0), dummies.marker(2, 0), 4)
        assert.are.same({ SUCCESS }, statuses)
    end)

    it("fails and stops when the target is removed", function()
        local inst, target = dummies.creature(0, 0), dummies.marker(30, 0)
        local _, statuses = approach(inst, target, 2)
        target:Remove()
        assert.are.equal(FAILED, dummies.outcome(statuses))
        assert.is_falsy(inst.components.locomotor:WantsToMoveForward())
    end)

    it("fails when the target dies", function()
        local inst, target = dummies.creature(0, 0), dummies.creature(30, 0)
        local _, statuses = approach(inst, target, 2)
        target.components.health:Kill()
        assert.are.equal(FAILED, dummies.outcome(statuses))
    end)
end)

describe("Follow", function()
    local function follow(gap)
        require("behaviours/follow")
        local inst, leader = dummies.creature(0, 0), dummies.creature(gap, 0)
        local node, statuses = dummies.think(inst, function()
            return Follow(inst, leader, 3, 6, 10)
        end)
        return inst, leader, node, statuses
    end

    it("closes to the target distance from beyond the greatest", function()
        local inst, leader, node, statuses = follow(15)
        assert.are.equal("APPROACH", node.action)
        assert.are.equal(SUCCESS, dummies.outcome(statuses))
        expect.between(3, 6, sim.distance(inst, leader))
    end)

    it("backs off to the target distance from within the least", function()
        local inst, leader, node, statuses = follow(2)
        assert.are.equal("BACKOFF", node.action)
        assert.are.equal(SUCCESS, dummies.outcome(statuses))
        expect.between(6, 9, sim.distance(inst, leader))
    end)

    it("does nothing at a comfortable distance", function()
        local inst, _, _, statuses = follow(8)
        sim.advance(1)
        assert.are.same({ FAILED }, statuses)
        assert.are.equal(0, from_origin(inst))
    end)
end)

describe("Leash", function()
    local function leashed(x)
        require("behaviours/leash")
        local inst = dummies.creature(x, 0)
        local _, statuses = dummies.think(inst, function()
            return Leash(inst, Vector3(0, 0, 0), 10, 5)
        end)
        return inst, statuses
    end

    it("walks a stray back to the inner distance", function()
        local inst, statuses = leashed(12)
        sim.advance(0.5)
        assert.in_state(inst, "walk")
        assert.are.equal(SUCCESS, dummies.outcome(statuses))
        expect.between(3.5, 5, from_origin(inst))
    end)

    it("leaves one inside the leash alone", function()
        assert.are.same({ FAILED }, (select(2, leashed(9))))
    end)
end)

describe("Wander", function()
    local BRISK = { minwalktime = 1, randwalktime = 0, minwaittime = 1, randwaittime = 0 }

    local function wanderer(x, ...)
        require("behaviours/wander")
        local inst = dummies.creature(x, 0)
        local node = Wander(inst, ...)
        dummies.think(inst, function()
            return node
        end)
        return inst, node
    end

    it("rests and strolls by turns, in the direction that it is given", function()
        local inst = wanderer(0, nil, nil, BRISK, function()
            return math.pi / 2
        end)
        sim.advance(0.8)
        assert.in_state(inst, "idle")
        sim.advance(0.8)
        assert.in_state(inst, "walk")
        sim.advance(1.1)
        assert.in_state(inst, "idle")
        expect.between(-5.5, -3.5, inst:GetPosition().z)
        expect.between(-0.1, 0.1, inst:GetPosition().x)
    end)

    it("heads home from beyond its range", function()
        local inst, node = wanderer(20, Vector3(0, 0, 0), 5)
        sim.advance(2)
        assert.is_true(node.far_from_home)
        expect.between(11, 16, from_origin(inst))
    end)

    it("runs when told to", function()
        local inst = wanderer(0, nil, nil, BRISK, nil, nil, nil, { should_run = true })
        sim.advance(1.6)
        assert.in_state(inst, "run")
    end)
end)

describe("FindClosest", function()
    local function seek(inst, ...)
        require("behaviours/findclosest")
        local node = FindClosest(inst, ...)
        return dummies.think(inst, function()
            return node
        end)
    end

    it("goes to the nearest with the tags, passing over itself and the excluded", function()
        local inst = dummies.creature(0, 0, "shrine")
        dummies.marker(4, 0, "shrine", "ruined")
        dummies.marker(28, 0, "shrine")
        local nearest = dummies.marker(-24, 0, "shrine")
        local node, statuses = seek(inst, 30, 15, { "shrine" }, { "ruined" })
        assert.are.equal(nearest, node.targ)
        assert.are.equal(SUCCESS, dummies.outcome(statuses))
        expect.between(14, 15, sim.distance(inst, nearest))
    end)

    it("takes any one of a list of tags", function()
        dummies.marker(5, 0, "rock")
        local pond = dummies.marker(9, 0, "pond")
        assert.are.equal(pond, seek(dummies.creature(0, 0), 20, 3, nil, nil, { "well", "pond" }).targ)
    end)

    it("fails with none in sight", function()
        dummies.marker(25, 0, "shrine")
        assert.are.same({ FAILED }, (select(2, seek(dummies.creature(0, 0), 20, 3, { "shrine" }))))
    end)

    it("fails when its choice loses the tag", function()
        local shrine = dummies.marker(18, 0, "shrine")
        local _, statuses = seek(dummies.creature(0, 0), 20, 3, { "shrine" })
        shrine:RemoveTag("shrine")
        assert.are.equal(FAILED, dummies.outcome(statuses))
    end)

    it("looks again for a nearer one after five seconds", function()
        local inst, far = dummies.creature(0, 0), dummies.marker(58, 0, "shrine")
        inst.components.locomotor.runspeed = 1
        local node = seek(inst, 60, 1, { "shrine" })
        local near = dummies.marker(0, 20, "shrine")
        sim.advance(4.5)
        assert.are.equal(far, node.targ)
        sim.advance(1)
        assert.are.equal(near, node.targ)
    end)
end)

describe("FindLight", function()
    it("runs to a fire, and fails once that is out", function()
        require("behaviours/findlight")
        local inst, fire = dummies.creature(0, 0), sim.spawn("firepit", 22, 0)
        fire.components.fueled:SetPercent(0.9)
        local _, statuses = dummies.think(inst, function()
            return FindLight(inst, 30, 15)
        end)
        assert.are.equal(SUCCESS, dummies.outcome(statuses))
        expect.between(14, 15, sim.distance(inst, fire))
        fire.components.fueled:MakeEmpty()
        sim.advance_until(function()
            return statuses[#statuses] == FAILED
        end, 8)
    end)
end)

describe("StandStill", function()
    it("stops a walker for as long as its condition holds", function()
        require("behaviours/standstill")
        local inst, wanted = dummies.creature(0, 0), true
        sim.walk(inst, 20, 0)
        local _, statuses = dummies.think(inst, function()
            return StandStill(inst, nil, function()
                return wanted
            end)
        end)
        sim.tick(2)
        local stopped_at = from_origin(inst)
        sim.advance(1)
        assert.are.equal(stopped_at, from_origin(inst))
        wanted = false
        assert.are.equal(FAILED, dummies.outcome(statuses))
    end)
end)

describe("FaceEntity", function()
    local function watch(timeout)
        require("behaviours/faceentity")
        local inst, target = dummies.creature(0, 0), dummies.marker(0, 5)
        local _, statuses = dummies.think(inst, function()
            return FaceEntity(inst, function()
                return target
            end, function(_, watched)
                return inst:IsNear(watched, 10)
            end, timeout)
        end)
        return inst, target, statuses
    end

    it("turns with its target until that is no longer wanted", function()
        local inst, target, statuses = watch()
        expect.between(-91, -89, inst.Transform:GetRotation())
        sim.teleport(target, 0, -5)
        sim.advance(0.7)
        expect.between(89, 91, inst.Transform:GetRotation())
        sim.teleport(target, 0, 15)
        assert.are.equal(FAILED, dummies.outcome(statuses))
    end)

    it("succeeds after its timeout", function()
        assert.are.equal(SUCCESS, dummies.outcome((select(3, watch(1)))))
    end)
end)
