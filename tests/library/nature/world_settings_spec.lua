local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

local SPAWN, REGEN = "ChildSpawner_SpawnPeriod", "ChildSpawner_RegenPeriod"
local DELAY, REGROW = "Spawner_SpawnDelay", "Pickable_RegenTime"

local function timers(inst)
    return inst.components.worldsettingstimer
end

before_each(function()
    require("worldsettingsutil")
    dummies.define_creature("dummy")
end)

describe("a worldsettingstimer", function()
    local settings, rings

    local function bell()
        settings, rings = { length = 10, enabled = true }, 0
        return dummies.define("bell", function(inst)
            dummies.add(inst, "worldsettingstimer"):AddTimer("ring", settings.length, settings.enabled, function()
                rings = rings + 1
            end)
        end)
    end

    local function started(time)
        local inst = sim.spawn(bell())
        timers(inst):StartTimer("ring", time)
        return inst
    end

    it("calls back, and stays declared", function()
        local inst = started(1)
        local done = sim.record(inst, "timerdone")
        sim.advance(0.9)
        assert.are.equal(0, rings)
        sim.advance(0.2)
        assert.are.same({ 1, 0 }, { rings, #done })
        assert.is_true(timers(inst):TimerExists("ring"))
        assert.is_false(timers(inst):ActiveTimerExists("ring"))
    end)

    it("pushes timerdone if it has no callback", function()
        local inst = started(9)
        local done = sim.record(inst, "timerdone")
        timers(inst):AddTimer("quiet", 1, true)
        timers(inst):StartTimer("quiet", 0.1)
        sim.advance(0.2)
        assert.are.equal("quiet", done[1].data.name)
    end)

    it("pauses, resumes and stops", function()
        local timer = timers(started(2))
        sim.advance(0.5)
        timer:PauseTimer("ring")
        sim.advance(2)
        assert.is_true(timer:IsPaused("ring"))
        timer:ResumeTimer("ring")
        expect.between(1.45, 1.55, timer:GetTimeLeft("ring"))
        expect.between(0.45, 0.55, timer:GetTimeElapsed("ring"))
        timer:StopTimer("ring")
        sim.advance(2)
        assert.are.equal(0, rings)
    end)

    it("never rings while disabled", function()
        local prefab = bell()
        settings.enabled = false
        local timer = timers(sim.spawn(prefab))
        timer:StartTimer("ring", 0.5)
        timer:ResumeTimer("ring")
        sim.advance(1)
        assert.are.equal(0, rings)
        assert.is_false(timer:TimerEnabled("ring"))
    end)

    it("scales what is left when its length changes", function()
        local timer = timers(started(4))
        timer:SetMaxTime("ring", 20)
        assert.are.equal(20, timer:GetMaxTime("ring"))
        expect.between(7.9, 8.1, timer:GetTimeLeft("ring"))
    end)

    it("skips time in a long update", function()
        local inst = started(8)
        inst:LongUpdate(5)
        expect.between(2.9, 3.1, timers(inst):GetTimeLeft("ring"))
    end)

    it("skips none while paused", function()
        local inst = started(8)
        timers(inst):PauseTimer("ring")
        inst:LongUpdate(5)
        expect.between(7.9, 8.1, timers(inst):GetTimeLeft("ring"))
    end)

    it("keeps its share of the length when loaded under another setting", function()
        local inst = started(4)
        settings.length = 100
        expect.between(39, 40.1, timers(sim.reload()(inst)):GetTimeLeft("ring"))
    end)
end)

describe("a childspawner on world settings timers", function()
    local function den(spawns, regens)
        local inst = sim.spawn(dummies.define("den", function(inst)
            local childspawner = dummies.add(inst, "childspawner")
            childspawner.childname = "dummy"
            childspawner:SetSpawnPeriod(2, 0)
            childspawner:SetRegenPeriod(3, 0)
            childspawner:SetMaxChildren(2)
            WorldSettings_ChildSpawner_SpawnPeriod(inst, 2, spawns)
            WorldSettings_ChildSpawner_RegenPeriod(inst, 3, regens)
        end))
        return inst, inst.components.childspawner
    end

    it("lets a child out at once and another each period, then holds the timer", function()
        local inst, childspawner = den(true, true)
        assert.is_true(childspawner.useexternaltimer)
        childspawner:StartSpawning()
        sim.advance(1)
        expect.count(1, "dummy")
        sim.advance(1.5)
        expect.count(2, "dummy")
        sim.advance(2.5)
        assert.is_true(timers(inst):IsPaused(SPAWN))
    end)

    it("follows the timer, not a clock of its own", function()
        local inst, childspawner = den(true, true)
        childspawner:StartSpawning()
        sim.advance(0.5)
        timers(inst):SetTimeLeft(SPAWN, 50)
        sim.advance(4)
        expect.count(1, "dummy")
        timers(inst):SetTimeLeft(SPAWN, 0)
        sim.tick(3)
        expect.count(2, "dummy")
    end)

    it("lets none out when spawning is disabled", function()
        select(2, den(false, true)):StartSpawning()
        sim.advance(3)
        expect.count(0, "dummy")
    end)

    it("replaces a lost child after the regeneration period, unless that is disabled", function()
        local _, renewing = den(true, true)
        local _, dwindling = den(true, false)
        renewing:SpawnChild():Remove()
        dwindling:SpawnChild():Remove()
        sim.advance(2.5)
        assert.are.equal(1, renewing.childreninside)
        sim.advance(1)
        assert.are.same({ 2, 1 }, { renewing.childreninside, dwindling.childreninside })
    end)

    it("queues a spawn that falls due while it sleeps, until a player comes", function()
        local player = sim.add_player("wilson", 150, 0)
        local _, childspawner = den(true, true)
        sim.advance(0.5)
        childspawner:StartSpawning()
        sim.advance(1)
        assert.is_true(childspawner.queued_spawn)
        expect.count(0, "dummy")
        sim.teleport(player, 10, 0)
        sim.advance_until(function()
            return childspawner.numchildrenoutside == 1
        end, 3)
    end)

    it("holds the timer when it stops spawning", function()
        local inst, childspawner = den(true, true)
        childspawner:StartSpawning()
        sim.advance(0.5)
        childspawner:StopSpawning()
        sim.advance(3)
        expect.count(1, "dummy")
        assert.is_true(timers(inst):IsPaused(SPAWN))
    end)

    it("carries on after a save", function()
        local inst, childspawner = den(true, true)
        childspawner:StartSpawning()
        sim.advance(1)
        inst = sim.reload()(inst)
        assert.are.equal(1, inst.components.childspawner.numchildrenoutside)
        sim.advance(2.5)
        expect.count(2, "dummy")
    end)
end)

describe("a spawner on a world settings timer", function()
    local function hut(enabled)
        return sim.spawn(dummies.define("hut", function(inst)
            local spawner = dummies.add(inst, "spawner")
            WorldSettings_Spawner_SpawnDelay(inst, 3, enabled)
            spawner:Configure("dummy", 3, 1)
        end))
    end

    it("makes its child after the start delay, and replaces it after the full one", function()
        local inst = hut(true)
        assert.is_true(inst.components.spawner:IsSpawnPending())
        sim.advance(1.2)
        inst.components.spawner.child:Remove()
        expect.between(2.9, 3.1, timers(inst):GetTimeLeft(DELAY))
        sim.advance(2.8)
        expect.count(0, "dummy")
        sim.advance(0.4)
        expect.count(1, "dummy")
    end)

    it("waits until nobody is looking, if it may only spawn off screen", function()
        local player, spawner = sim.add_player("wilson", 10, 0), hut(true).components.spawner
        spawner:SetOnlySpawnOffscreen(true)
        sim.advance(1.5)
        assert.is_true(spawner.externaltimerfinished)
        expect.count(0, "dummy")
        sim.teleport(player, 150, 0)
        sim.advance_until(function()
            return spawner.child ~= nil
        end, 3)
    end)

    it("makes none when disabled", function()
        hut(false)
        sim.advance(4)
        expect.count(0, "dummy")
    end)

    it("keeps its countdown through a save", function()
        local inst = hut(true)
        sim.advance(1.2)
        inst.components.spawner.child:Remove()
        sim.advance(1)
        expect.between(1.7, 2.1, timers(sim.reload()(inst)):GetTimeLeft(DELAY))
    end)
end)

describe("a pickable on a world settings timer", function()
    local function picked_shrub(enabled)
        local inst = sim.spawn(dummies.define("shrub", function(inst)
            dummies.add(inst, "pickable"):SetUp("berries", 2)
            WorldSettings_Pickable_RegenTime(inst, 2, enabled)
        end))
        inst.components.pickable:Pick(dummies.creature(2, 0))
        return inst
    end

    it("regrows when the timer ends, unless that is disabled", function()
        local growing, stunted = picked_shrub(true), picked_shrub(false)
        sim.advance(1.8)
        assert.is_not.has_tag(growing, "pickable")
        sim.advance(0.4)
        assert.has_tag(growing, "pickable")
        assert.is_not.has_tag(stunted, "pickable")
    end)

    it("is given functions to read and set the timer", function()
        local inst = picked_shrub(true)
        local pickable = inst.components.pickable
        pickable.setregentimertime(inst, 7)
        expect.between(6.9, 7.1, pickable.getregentimertime(inst))
        pickable.pauseregentimer(inst)
        assert.is_true(timers(inst):IsPaused(REGROW))
        pickable.resumeregentimer(inst)
        assert.is_falsy(timers(inst):IsPaused(REGROW))
        pickable.stopregentimer(inst)
        assert.is_false(pickable.regentimerexists(inst))
    end)

    it("pauses the timer with the plant", function()
        local inst = picked_shrub(true)
        sim.advance(1)
        inst.components.pickable:Pause()
        sim.advance(2)
        assert.is_true(timers(inst):IsPaused(REGROW))
        inst.components.pickable:Resume()
        expect.between(0.9, 1.1, timers(inst):GetTimeLeft(REGROW))
    end)

    it("regrows on time after a save", function()
        local inst = picked_shrub(true)
        sim.advance(1)
        inst = sim.reload()(inst)
        assert.is_not.has_tag(inst, "pickable")
        sim.advance(1.2)
        assert.has_tag(inst, "pickable")
    end)
end)

describe("migrating an older save", function()
    it("turns a childspawner's clocks into shares, capped at one", function()
        local data = { childspawner = { timetonextspawn = 5, timetonextregen = 90, spawning = true, regening = false } }
        WorldSettings_ChildSpawner_PreLoad(nil, data, 20, 60)
        assert.are.same({
            [SPAWN] = { timeleft = 0.25, paused = true, initial_time = 0 },
            [REGEN] = { timeleft = 1, paused = false, initial_time = 0 },
        }, data.worldsettingstimer.timers)
    end)

    it("turns a spawner's delay into a share", function()
        local data = { spawner = { nextspawntime = 10 } }
        WorldSettings_Spawner_PreLoad(nil, data, 40)
        assert.are.equal(0.25, data.worldsettingstimer.timers[DELAY].timeleft)
    end)

    it("turns a pickable's time into a share, paused or not", function()
        local growing, paused = { pickable = { time = 30 } }, { pickable = { pause_time = 10, paused = true } }
        WorldSettings_Pickable_PreLoad(nil, growing, 40)
        WorldSettings_Pickable_PreLoad(nil, paused, 40)
        assert.are.equal(0.75, growing.worldsettingstimer.timers[REGROW].timeleft)
        assert.is_falsy(growing.worldsettingstimer.timers[REGROW].paused)
        assert.are.equal(0.25, paused.worldsettingstimer.timers[REGROW].timeleft)
        assert.is_true(paused.worldsettingstimer.timers[REGROW].paused)
    end)

    it("carries over a timer component's timer, and caps one that is too long", function()
        local data = { timer = { timers = { hatch = { timeleft = 50, paused = true } } } }
        WorldSettings_Timer_PreLoad(nil, data, "hatch", 100)
        assert.are.equal(0.5, data.worldsettingstimer.timers.hatch.timeleft)
        assert.is_true(data.worldsettingstimer.timers.hatch.paused)
        WorldSettings_Timer_PreLoad_Fix(nil, data, "hatch", 0.25)
        assert.are.equal(0.25, data.worldsettingstimer.timers.hatch.timeleft)
    end)

    it("leaves a save that is migrated already, or absent, alone", function()
        local data = { worldsettingstimer = { timers = {} } }
        data.childspawner, data.spawner, data.pickable = { timetonextspawn = 1 }, { nextspawntime = 1 }, { time = 1 }
        for _, kind in ipairs({ "ChildSpawner", "Spawner", "Pickable" }) do
            _G["WorldSettings_" .. kind .. "_PreLoad"](nil, data, 10, 10)
            _G["WorldSettings_" .. kind .. "_PreLoad"](nil, nil, 10, 10)
        end
        assert.are.same({}, data.worldsettingstimer.timers)
    end)

    it("lets a plant from before the timers finish growing", function()
        dummies.define("shrub", function(inst)
            dummies.add(inst, "pickable"):SetUp("berries", 4)
            WorldSettings_Pickable_RegenTime(inst, 4, true)
            function inst.OnPreLoad(_, data)
                WorldSettings_Pickable_PreLoad(inst, data, 4)
            end
        end)
        local inst =
            SpawnSaveRecord({ prefab = "shrub", x = 0, z = 0, data = { pickable = { picked = true, time = 1 } } })
        sim.advance(0.8)
        assert.is_not.has_tag(inst, "pickable")
        sim.advance(0.4)
        assert.has_tag(inst, "pickable")
    end)
end)
