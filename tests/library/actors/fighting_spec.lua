local dummies = require("tests.library.support.dummies")
local scene = require("tests.library.actors.scene")
local sim = require("sim")

describe("health", function()
    local inst, health

    before_each(function()
        inst = scene.creature(0, 20)
        health = inst.components.health
    end)

    it("absorbs, keeps a floor, and ignores harm while invincible", function()
        health:SetAbsorptionAmount(0.5)
        health:DoDelta(-20)
        health:SetInvincible(true)
        health:DoDelta(-20)
        assert.are.equal(90, health.currenthealth)
        health:SetInvincible(false)
        health:SetMinHealth(1)
        health:DoDelta(-1000)
        assert.are.equal(1, health.currenthealth)
    end)

    it("regenerates up to its penalty", function()
        health:DoDelta(-50)
        health:DeltaPenalty(0.25)
        health:StartRegen(10, 0.5)
        sim.advance(2.2)
        assert.are.equal(75, health.currenthealth)
    end)

    it("dies once, and then fades away", function()
        local killer, events = scene.creature(2, 20), sim.record(inst, "attacked", "death")
        local kills = sim.record(killer, "killed")
        health.nofadeout = false
        inst.components.combat:GetAttacked(killer, 500)
        inst.components.combat:GetAttacked(killer, 500)
        assert.are.same({ "death attacked", 1 }, { scene.names(events), #kills })
        sim.advance(3.5)
        assert.is_false(inst:IsValid())
    end)
end)

describe("combat", function()
    local inst, combat, enemy

    before_each(function()
        inst, enemy = scene.creature(0, 20, "inventory"), scene.creature(8, 20)
        combat = inst.components.combat
        sim.tick(2)
    end)

    it("misses what is out of reach", function()
        local events = sim.record(inst, "onmissother", "onattackother")
        combat:DoAttack(enemy)
        assert.are.equal("onmissother", scene.names(events))
    end)

    it("finds a target, and drops one that it no longer wants", function()
        combat:SetRetargetFunction(0.5, function()
            return not enemy:HasTag("friend") and enemy or nil
        end)
        combat:SetKeepTargetFunction(function()
            return not enemy:HasTag("friend")
        end)
        sim.advance(1)
        assert.are.equal(enemy, combat.target)
        enemy:AddTag("friend")
        sim.advance(1.2)
        assert.is_nil(combat.target)
    end)

    it("calls only so many helpers", function()
        local helpers = { dummies.creature(2, 20, "kin"), dummies.creature(4, 20, "kin") }
        combat:ShareTarget(enemy, 10, function(other)
            return other:HasTag("kin")
        end, 1)
        assert.are.same(
            { true, false },
            { helpers[1].components.combat:HasTarget(), helpers[2].components.combat:HasTarget() }
        )
    end)

    it("shoots a projectile, which harms on arrival", function()
        local weapon = scene.wear(inst, "spear").components.weapon
        weapon:SetRange(10)
        weapon:SetProjectile(dummies.define("dart", function(dart)
            MakeProjectilePhysics(dart)
            local projectile = dummies.add(dart, "projectile")
            projectile:SetSpeed(15)
            projectile:SetOnHitFn(dart.Remove)
        end))
        combat:DoAttack(enemy)
        assert.is_false(enemy.components.health:IsHurt())
        sim.advance(1)
        assert.are.same({ 66, 0 }, { enemy.components.health.currenthealth, #sim.find("dart") })
    end)
end)

describe("a locomotor", function()
    it("starts an action within reach at once", function()
        local near = scene.creature(0, 20, "inventory")
        local log = sim.spawn("log", 0.5, 20)
        sim.tick(2)
        sim.act(near, "PICKUP", log)
        assert.in_state(near, "act")
    end)

    it("goes at the product of its multipliers", function()
        local inst = scene.creature(0, 20)
        inst.components.locomotor:SetExternalSpeedMultiplier(inst, "haste", 3)
        inst.components.locomotor:SetExternalSpeedMultiplier(inst, "mud", 0.5)
        sim.walk(inst, 40, 20)
        sim.advance(2)
        assert.is_near(12, inst:GetPosition().x, 0.5)
    end)

    it("fails the action that it was walking to when it is cleared, not when it is stopped", function()
        local inst, failed = scene.creature(0, 20, "inventory"), spy.new(function() end)
        sim.act(inst, "PICKUP", sim.spawn("log", 20, 20)):AddFailAction(failed)
        sim.advance(0.5)
        inst.components.locomotor:Stop()
        assert.spy(failed).was_not_called()
        inst.components.locomotor:Clear()
        assert.spy(failed).was_called(1)
    end)
end)

describe("a haunt", function()
    local function haunted(furnish, ...)
        local inst = scene.creature(0, 20, "inventory")
        MakeSmallBurnableCharacter(inst)
        MakeSmallFreezableCharacter(inst)
        sim.give(inst, "log")
        furnish(inst, ...)
        inst.components.hauntable:DoHaunt(scene.creature(2, 20))
        return inst.components
    end

    it("can freeze or panic, but neither burns nor spills", function()
        assert.is_false(haunted(MakeHauntableIgnite, 1).burnable:IsBurning())
        assert.is_true(haunted(MakeHauntableFreeze, 1).freezable:IsFrozen())
        assert.is_true(haunted(MakeHauntablePanic).hauntable.panic)
        assert.are.equal(1, haunted(MakeHauntableDropFirstItem, 1).inventory:NumItems())
    end)

    it("can change one prefab into another", function()
        haunted(MakeHauntableChangePrefab, "flint", 1)
        sim.tick(2)
        assert.are.equal(1, #sim.find("flint"))
    end)
end)
