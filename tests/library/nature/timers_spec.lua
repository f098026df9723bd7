local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

local function with(component, furnish)
    local inst = sim.spawn(dummies.define("holder", function(inst)
        inst:AddComponent(component)
        if furnish then
            furnish(inst.components[component])
        end
    end))
    return inst, inst.components[component]
end

describe("a timer", function()
    it("pushes timerdone, leaving out the time that it was paused", function()
        local inst, timer = with("timer")
        local done = sim.record(inst, "timerdone")
        timer:StartTimer("egg", 1)
        sim.advance(0.5)
        timer:PauseTimer("egg")
        sim.advance(1)
        timer:ResumeTimer("egg")
        sim.advance(0.4)
        assert.are.equal(0, #done)
        sim.advance(0.2)
        assert.are.equal("egg", done[1].data.name)
        assert.is_false(timer:TimerExists("egg"))
    end)

    it("skips time and survives a save, running or paused", function()
        local inst, timer = with("timer")
        timer:StartTimer("running", 10)
        timer:StartTimer("paused", 5, true)
        inst:LongUpdate(3)
        timer = sim.reload()(inst).components.timer
        expect.between(6.7, 7, timer:GetTimeLeft("running"))
        expect.between(3, 3.3, timer:GetTimeElapsed("running"))
        assert.are.same({ true, 2 }, { timer:IsPaused("paused"), timer:GetTimeLeft("paused") })
    end)
end)

describe("a growable", function()
    local function seedling()
        local inst, growable = with("growable", function(growable)
            local function second()
                return 1
            end
            growable.stages = { { time = second }, { time = second }, { time = second } }
            growable:SetStage(1)
        end)
        sim.tick(2)
        growable:StartGrowing()
        return inst, growable
    end

    it("goes through its stages and stops at the last", function()
        local _, growable = seedling()
        sim.advance(1.5)
        assert.are.equal(2, growable:GetStage())
        sim.advance(2.5)
        assert.are.same({ 3, false }, { growable:GetStage(), growable:IsGrowing() })
    end)

    it("waits until every reason to pause is withdrawn", function()
        local _, growable = seedling()
        growable:Pause("cold")
        growable:Pause("dark")
        growable:Resume("cold")
        sim.advance(1.5)
        assert.are.equal(1, growable:GetStage())
        growable:Resume("dark")
        sim.advance(1.2)
        assert.are.equal(2, growable:GetStage())
    end)

    it("catches up on waking", function()
        local player = sim.add_player("wilson", 150, 0)
        local _, growable = seedling()
        sim.advance(1.4)
        assert.are.equal(1, growable:GetStage())
        sim.teleport(player, 5, 0)
        sim.advance_until(function()
            return growable:GetStage() > 1
        end, 0.5)
    end)
end)

describe("a lighttweener", function()
    it("moves a light to its goal, then calls back", function()
        local inst, tweener = with("lighttweener")
        local light, ends = inst.entity:AddLight(), 0
        tweener:StartTween(light, 0, 0.5, 0.5, { 1, 1, 1 }, 0)
        tweener:StartTween(light, 8, 0.5, 0.5, { 1, 1, 1 }, 2, function()
            ends = ends + 1
        end)
        sim.advance(1)
        expect.between(3.7, 4.3, light:GetRadius())
        sim.advance(1.2)
        assert.are.same({ 8, 1 }, { light:GetRadius(), ends })
    end)
end)

describe("an entitytracker", function()
    it("keeps an entity through a save, and forgets it once it is removed", function()
        local inst, tracker = with("entitytracker")
        local log = sim.spawn("log", 5, 0)
        tracker:TrackEntity("prize", log)
        local reloaded = sim.reload()
        tracker, log = reloaded(inst).components.entitytracker, reloaded(log)
        assert.are.equal(log, tracker:GetEntity("prize"))
        log:Remove()
        assert.is_nil((tracker:GetEntity("prize")))
    end)
end)

describe("knownlocations", function()
    it("keeps the first place if asked to, and through a save", function()
        local inst, known = with("knownlocations")
        known:RememberLocation("home", Vector3(3, 0, 4))
        known:RememberLocation("home", Vector3(9, 0, 9), true)
        assert.are.same({ 3, 0, 4 }, { sim.reload()(inst).components.knownlocations:GetLocation("home"):Get() })
    end)
end)

describe("a playerprox", function()
    it("reports near inside one distance, and far only beyond the other", function()
        local player, calls = sim.add_player("wilson", 20, 0), {}
        with("playerprox", function(prox)
            prox:SetDist(4, 8)
            prox:SetOnPlayerNear(function(_, who)
                calls[#calls + 1] = who == player and "near"
            end)
            prox:SetOnPlayerFar(function()
                calls[#calls + 1] = "far"
            end)
        end)
        for _, step in ipairs({ { 6, "" }, { 3, "near" }, { 6, "near" }, { 9, "near far" } }) do
            sim.teleport(player, step[1], 0)
            sim.advance(0.5)
            assert.are.equal(step[2], table.concat(calls, " "))
        end
    end)
end)
