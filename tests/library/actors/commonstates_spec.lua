local scene = require("tests.library.actors.scene")
local sim = require("sim")

local expect = require("tests.library.support.expect")

local function creature(sleep_states, ...)
    require("stategraphs/commonstates")
    local states, events = {}, { ... }
    for _, name in ipairs({ "OnAttack", "OnAttacked", "OnDeath", "OnFreeze" }) do
        table.insert(events, CommonHandlers[name]())
    end
    table.insert(events, CommonHandlers.OnLocomote(true, true))
    for _, adder in ipairs({ "AddIdle", "AddWalkStates", "AddRunStates", "AddFrozenStates", sleep_states }) do
        CommonStates[adder](states)
    end
    local blow = FrameEvent(5, function(inst)
        inst.components.combat:DoAttack()
    end)
    CommonStates.AddCombatStates(states, { attacktimeline = { blow } })
    local relent = CommonHandlers.OnNoSleepFrameEvent(15)
    table.insert(states, State({ name = "stubborn", tags = { "busy", "nosleep" }, timeline = { relent } }))
    package.loaded["stategraphs/SGcommon"] = StateGraph("common", states, events, "idle")
    local inst = scene.creature(0, 20, "sleeper", "lootdropper")
    inst:SetStateGraph("SGcommon")
    sim.tick(2)
    return inst
end

---Returns a function that lets time pass until the entity is in a state, and gives those that it has been through.
local function watch(inst)
    local entered = sim.record(inst, "newstate")
    return function(last)
        sim.advance_until(function()
            return entered[1] and inst.sg.currentstate.name == last
        end, 15)
        local names = {}
        for _, entry in ipairs(entered) do
            names[#names + 1] = entry.data.statename ~= names[#names] and entry.data.statename or nil
        end
        return table.concat(names, " ")
    end
end

describe("the common states", function()
    for gait, run in pairs({ walk = false, run = true }) do
        it(gait .. " to a point", function()
            local inst = creature()
            local through = watch(inst)
            inst.components.locomotor:GoToPoint(Vector3(20, 0, 20), nil, run)
            assert.are.equal(("@_start @ @_stop idle"):gsub("@", gait), through("idle"))
            assert.is_near(20, inst:GetPosition().x, 0.5)
        end)
    end

    it("attack, flinch and die", function()
        local inst = creature()
        local enemy = scene.creature(1.5, 20)
        local through = watch(inst)
        inst.components.lootdropper:SetLoot({ "meat" })
        inst.components.combat:SetTarget(enemy)
        inst.components.combat:ResetCooldown()
        inst.components.combat:TryAttack()
        through("idle")
        assert.are.equal(90, enemy.components.health.currenthealth)
        inst.components.combat:GetAttacked(enemy, 1)
        through("hit")
        inst.components.health:Kill()
        assert.are.equal("attack idle hit death", through("death"))
        expect.count(1, "meat")
    end)

    it("sleep and wake", function()
        require("stategraphs/commonstates")
        local inst = creature("AddSleepStates", CommonHandlers.OnSleep())
        local through = watch(inst)
        inst.components.sleeper:GoToSleep(3)
        assert.are.equal("sleep sleeping wake idle", through("idle"))
    end)

    it("put sleep off until a state allows it", function()
        require("stategraphs/commonstates")
        local inst = creature("AddSleepExStates", CommonHandlers.OnSleepEx(), CommonHandlers.OnWakeEx())
        inst.sg:GoToState("stubborn")
        local through = watch(inst)
        inst.components.sleeper:GoToSleep(3)
        sim.tick(10)
        assert.in_state(inst, "stubborn")
        assert.are.equal("sleep sleeping wake idle", through("idle"))
    end)

    it("freeze and thaw", function()
        local inst = creature()
        local through = watch(inst)
        MakeSmallFreezableCharacter(inst)
        inst.components.freezable:SetDefaultWearOffTime(1)
        inst.components.freezable:AddColdness(2, 1)
        assert.are.equal("frozen thaw hit idle", through("idle"))
    end)
end)
