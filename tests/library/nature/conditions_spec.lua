local dummies = require("tests.library.support.dummies")
local sim = require("sim")

describe("a freezable", function()
    local function chilly()
        local inst = dummies.creature(0, 0)
        local freezable = dummies.add(inst, "freezable")
        freezable:SetResistance(2)
        freezable:SetDefaultWearOffTime(1)
        return inst, freezable
    end

    it("freezes when the cold reaches its resistance, then thaws by itself", function()
        local inst, freezable = chilly()
        local events = sim.record(inst, "freeze", "onthaw", "unfreeze")
        freezable:AddColdness(1)
        assert.is_false(freezable:IsFrozen())
        freezable:AddColdness(1)
        assert.is_true(freezable:IsFrozen())
        sim.advance(2.3)
        assert.are.same({ "freeze", "onthaw", "unfreeze" }, { events[1].event, events[2].event, events[3].event })
        assert.is_false(freezable:IsFrozen())
    end)

    it("is broken free by a blow", function()
        local inst, freezable = chilly()
        freezable:Freeze(60)
        inst.components.combat:GetAttacked(dummies.creature(2, 0), 10)
        assert.is_false(freezable:IsFrozen())
    end)
end)

describe("a hauntable", function()
    it("reacts, and stays haunted through its cooldown", function()
        local inst, ghost = dummies.marker(0, 0), dummies.marker(2, 0)
        local hauntable, haunter = dummies.add(inst, "hauntable"), nil
        hauntable.cooldown = 1
        hauntable:SetOnHauntFn(function(_, doer)
            haunter = doer
            return true
        end)
        hauntable:DoHaunt(ghost)
        sim.advance(0.8)
        assert.are.equal(ghost, haunter)
        assert.has_tag(inst, "haunted")
        sim.advance(0.5)
        assert.is_not.has_tag(inst, "haunted")
    end)
end)

describe("a debuff", function()
    local log

    local function afflicted()
        log = {}
        local function note(word)
            return function()
                log[#log + 1] = word
            end
        end
        dummies.define("itch", function(inst)
            local debuff = dummies.add(inst, "debuff")
            debuff:SetAttachedFn(note("attached"))
            debuff:SetExtendedFn(note("extended"))
            debuff:SetDetachedFn(note("detached"))
            inst.persists = false
        end)
        local inst = sim.spawn(dummies.define_creature("patient", function(inst)
            inst:AddComponent("debuffable")
        end))
        inst:AddDebuff("itch", "itch")
        return inst
    end

    it("is attached once, extended by a second dose, and detached", function()
        local inst = afflicted()
        inst:AddDebuff("itch", "itch")
        inst:RemoveDebuff("itch")
        assert.are.same({ "attached", "extended", "detached" }, log)
        assert.is_false(inst:HasDebuff("itch"))
    end)

    it("is attached again after a save", function()
        local inst = afflicted()
        assert.is_true(sim.reload()(inst):HasDebuff("itch"))
        assert.are.same({ "attached", "attached" }, log)
    end)
end)

describe("bait", function()
    it("goes to a thief when no trap holds it", function()
        local thief, carrot = dummies.creature(0, 0), sim.spawn("carrot", 2, 0)
        thief:AddComponent("inventory")
        assert.is_true(carrot.components.bait:IsFree())
        carrot:PushEvent("onstolen", { thief = thief })
        assert.are.equal(thief, carrot.components.inventoryitem.owner)
    end)
end)

describe("a fire's heater", function()
    it("gives more heat as the fire grows", function()
        local pit = sim.spawn("firepit")
        local heater = pit.components.burnable.fxchildren[1].components.heater
        for percent, heat in pairs({ [0.1] = 70, [0.9] = 115 }) do
            pit.components.fueled:SetPercent(percent)
            assert.are.equal(heat, heater:GetHeat())
        end
    end)
end)
