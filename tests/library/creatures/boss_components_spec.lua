local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

describe("a commander", function()
    it("shares a target, and loses the dead and the distant", function()
        local commander = dummies.add(dummies.creature(0, 0), "commander")
        local near, far, doomed = dummies.creature(2, 0), dummies.creature(20, 0), dummies.creature(4, 0)
        local changes, foe = sim.record(commander.inst, "soldierschanged"), dummies.creature(0, 5)
        for _, soldier in ipairs({ near, far, doomed, near }) do
            commander:AddSoldier(soldier)
        end
        commander:ShareTargetToAllSoldiers(foe)
        assert.are.equal(foe, far.components.combat.target)
        doomed.components.health:Kill()
        commander:SetTrackingDistance(10)
        sim.advance(3.2)
        assert.are.same({ 1, 5, true }, { commander:GetNumSoldiers("dummy"), #changes, commander:IsSoldier(near) })
    end)
end)

describe("a grouptargeter", function()
    it("moves weight away from whoever it picks", function()
        local group = dummies.add(dummies.creature(0, 0), "grouptargeter")
        local first, second = dummies.marker(1, 0), dummies.marker(2, 0)
        group:AddTarget(first)
        group:AddTarget(second)
        group.current_chance = 1
        assert.near(0.4, group:GetTargets()[group:TryGetNewTarget()], 1e-6)
        first:Remove()
        assert.is_false(group:IsTargeting(first))
        assert.near(1, group:GetTargets()[second], 1e-6)
    end)
end)

describe("a healthtrigger", function()
    it("fires as its mark is crossed, either way", function()
        local inst, calls = dummies.creature(0, 0), 0
        dummies.add(inst, "healthtrigger"):AddTrigger(0.5, function()
            calls = calls + 1
        end)
        local seen = {}
        for place, change in ipairs({ -40, -20, -10, 50 }) do
            inst.components.health:DoDelta(change)
            seen[place] = calls
        end
        assert.are.same({ 0, 1, 1, 2 }, seen)
    end)
end)

describe("explosiveresist", function()
    it("builds with each blast, and fades after two seconds", function()
        local resist = dummies.add(dummies.marker(0, 0), "explosiveresist")
        resist:OnExplosiveDamage(4000)
        sim.advance(1.9)
        assert.are.same({ resistance = 50 }, (resist:OnSave()))
        sim.advance(1.1)
        expect.between(0.36, 0.39, resist:GetResistance())
    end)
end)

describe("a focalpoint", function()
    it("forgets a source that is removed", function()
        local focus, source = dummies.add(dummies.marker(0, 0), "focalpoint"), dummies.marker(1, 0)
        focus:StartFocusSource(source, "boss", nil, 6, 22, 2)
        assert.are.equal(22, focus.targets[source].boss.maxrange)
        source:Remove()
        assert.is_nil(focus.targets[source])
    end)
end)
