local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

local function health(inst)
    return inst.components.health.currenthealth
end

local function duel(gap, make_node)
    local inst, foe = dummies.creature(0, 0), dummies.creature(gap, 0)
    inst.components.combat:SetTarget(foe)
    local node, statuses = dummies.think(inst, function()
        return make_node(inst)
    end)
    return inst, foe, statuses, node
end

-- With nothing to avoid, the two chases behave alike.
local CHASES = {
    function(inst, ...)
        require("behaviours/chaseandattack")
        return ChaseAndAttack(inst, ...)
    end,
    function(inst, ...)
        require("behaviours/chaseandattackandavoid")
        return ChaseAndAttackAndAvoid(inst, function() end, 3, ...)
    end,
}

for index, name in ipairs({ "ChaseAndAttack", "ChaseAndAttackAndAvoid" }) do
    local chase = CHASES[index]

    describe(name, function()
        it("runs its target down and kills it", function()
            local inst, foe, statuses = duel(10, chase)
            foe.components.health:SetCurrentHealth(2 * dummies.DAMAGE)
            sim.tick(3)
            assert.in_state(inst, "run")
            sim.advance_until(function()
                return #statuses > 1
            end, 5)
            assert.are.equal(0, health(foe))
            assert.is_nil(inst.components.combat.target)
        end)

        it("succeeds and lets go after max_attacks swings", function()
            local inst, foe, statuses = duel(3, function(inst)
                return chase(inst, nil, nil, 2)
            end)
            assert.are.equal(SUCCESS, dummies.outcome(statuses))
            assert.are.equal(dummies.HEALTH - 2 * dummies.DAMAGE, health(foe))
            assert.is_nil(inst.components.combat.target)
        end)

        it("gives up after max_chase_time without a swing", function()
            local inst, _, statuses = duel(40, function(inst)
                return chase(inst, 1)
            end)
            local gave_up = sim.record(inst, "giveuptarget")
            assert.are.equal(FAILED, dummies.outcome(statuses))
            assert.are.equal(1, #gave_up)
            expect.between(7, 11, inst:GetPosition().x)
        end)

        it("gives up on a target beyond give_up_dist", function()
            local inst, foe, statuses = duel(10, function(inst)
                return chase(inst, nil, 15)
            end)
            sim.teleport(foe, 30, 0)
            assert.are.equal(FAILED, dummies.outcome(statuses, 0.5))
            assert.is_nil(inst.components.combat.target)
        end)

        it("finds a target of its own, and walks if told to", function()
            local inst, foe = dummies.creature(0, 0), dummies.creature(10, 0)
            dummies.think(inst, function()
                return chase(inst, nil, nil, nil, function()
                    return foe
                end, true)
            end)
            sim.tick(3)
            assert.are.equal(foe, inst.components.combat.target)
            assert.in_state(inst, "walk")
        end)

        it("fails without a target", function()
            local inst = dummies.creature(0, 0)
            local _, statuses = dummies.think(inst, function()
                return chase(inst)
            end)
            assert.are.same({ FAILED }, statuses)
        end)

        it("counts hits and misses until it is stopped", function()
            local inst, foe, _, node = duel(40, chase)
            inst:PushEvent("onattackother", { target = foe })
            inst:PushEvent("onmissother", { target = foe })
            node:OnStop()
            inst:PushEvent("onmissother", { target = foe })
            assert.are.equal(2, node.numattacks)
        end)
    end)
end

describe("ChaseAndAttackAndAvoid", function()
    it("swings wide of an obstacle on the way, and still lands its blow", function()
        require("behaviours/chaseandattackandavoid")
        local hazard = dummies.marker(10, 0.2)
        local inst, foe, _, node = duel(20, function(inst)
            return ChaseAndAttackAndAvoid(inst, function()
                return hazard
            end, 4)
        end)
        assert.are.equal(hazard, node.avoidtarget)
        local closest = math.huge
        sim.advance_until(function()
            closest = math.min(closest, sim.distance(inst, hazard))
            return health(foe) < dummies.HEALTH
        end, 8)
        expect.between(2, 6, closest)
    end)
end)

describe("StandAndAttack", function()
    before_each(function()
        require("behaviours/standandattack")
    end)

    it("strikes what is in reach without moving", function()
        local inst, foe = duel(2, StandAndAttack)
        sim.advance(1)
        expect.between(70, 90, health(foe))
        assert.are.equal(0, inst:GetPosition().x)
    end)

    it("waits for what is out of reach, until its timeout", function()
        local inst, foe, statuses = duel(8, function(inst)
            return StandAndAttack(inst, nil, 1)
        end)
        assert.are.equal(FAILED, dummies.outcome(statuses, 2))
        assert.are.equal(dummies.HEALTH, health(foe))
        assert.are.equal(0, inst:GetPosition().x)
    end)
end)

describe("AttackWall", function()
    local function blows_on_wall_at(x, z)
        require("behaviours/attackwall")
        local inst, wall = dummies.creature(0, 0), sim.spawn("wall_wood", x, z)
        local blows = sim.record(wall, "attacked")
        inst.components.combat:ResetCooldown()
        local _, statuses = dummies.think(inst, function()
            return AttackWall(inst)
        end)
        sim.advance(0.4)
        return { statuses[1], #blows }
    end

    it("strikes a wall straight ahead", function()
        assert.are.same({ SUCCESS, 1 }, blows_on_wall_at(1.5, 0.5))
    end)

    it("ignores one more than 30 degrees aside", function()
        assert.are.same({ FAILED, 0 }, blows_on_wall_at(1.2, 1))
    end)

    it("ignores one out of reach", function()
        assert.are.same({ FAILED, 0 }, blows_on_wall_at(2.5, 0))
    end)
end)

describe("UseShield", function()
    local function guarded(...)
        require("behaviours/useshield")
        local inst = dummies.creature(0, 0)
        local node = UseShield(inst, 25, 2, ...)
        sim.advance(1)
        local _, statuses = dummies.think(inst, function()
            return node
        end)
        return inst, statuses
    end

    it("hides once it has taken enough damage, and comes out when left alone", function()
        local inst, statuses = guarded()
        local foe = dummies.creature(2, 0)
        inst.components.combat:GetAttacked(foe, 20)
        sim.advance(0.5)
        assert.in_state(inst, "idle")
        inst.components.combat:GetAttacked(foe, 20)
        sim.advance(1.5)
        assert.in_state(inst, "shield")
        assert.are.equal(SUCCESS, dummies.outcome(statuses, 1.5))
        sim.tick(2)
        assert.in_state(inst, "idle")
    end)

    it("hides from a projectile only if it was told to", function()
        local wary, careless = guarded(true), guarded(false)
        wary:PushEvent("hostileprojectile", {})
        careless:PushEvent("hostileprojectile", {})
        sim.advance(0.5)
        assert.in_state(wary, "shield")
        assert.in_state(careless, "idle")
    end)

    it("hides from a scare if it was told to", function()
        local inst = guarded(false, true)
        inst:PushEvent("epicscare", { duration = 3 })
        sim.advance(2.8)
        assert.in_state(inst, "shield")
        sim.advance(1.8)
        assert.in_state(inst, "idle")
    end)
end)
