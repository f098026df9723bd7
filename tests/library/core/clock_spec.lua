local sim = require("sim")

local function command(event, data)
    TheWorld:PushEvent(event, data)
    sim.tick(3)
end

local function segs()
    local saved = TheWorld.net.components.clock:OnSave().segs
    return ("%d/%d/%d"):format(saved.day, saved.dusk, saved.night)
end

local function skip_days(days)
    for _ = 1, days do
        command("ms_nextcycle")
    end
end

describe("the clock", function()
    it("starts an autumn day, and reaches dusk after eight segments", function()
        local state = TheWorld.state
        sim.tick(3)
        assert.are.same({ "day", "autumn", 0, "new" }, { state.phase, state.season, state.cycles, state.moonphase })
        LongUpdate(239)
        sim.tick(3)
        assert.is_true(state.isday)
        sim.advance(1.1)
        assert.are.same({ false, true }, { state.isday, state.isdusk })
        assert.is_near(0.5, state.time, 0.01)
    end)

    it("tells watchers of a change on the next tick", function()
        sim.tick(3)
        local inst, heard = CreateEntity(), {}
        for _, name in ipairs({ "phase", "stopday", "isnight", "startnight" }) do
            inst:WatchWorldState(name, function(_, value)
                heard[#heard + 1] = name .. "=" .. tostring(value)
            end)
        end
        TheWorld:PushEvent("ms_setphase", "night")
        assert.are.same({}, heard)
        sim.tick(2)
        assert.are.same({ "phase=night", "stopday=nil", "isnight=true", "startnight=nil" }, heard)
        inst:Remove()
        command("ms_setphase", "day")
        assert.are.equal(4, #heard)
    end)

    it("darkens the world at night, except under the full moon of the eleventh", function()
        command("ms_setphase", "night")
        sim.advance(9)
        assert.is_near(0, TheSim:GetLightAtPoint(0, 0, 0), 0.01)
        skip_days(10)
        assert.are.same({ "full", false }, { TheWorld.state.moonphase, TheWorld.state.isfullmoon })
        command("ms_setphase", "night")
        sim.advance(9)
        assert.is_true(TheWorld.state.isfullmoon)
        assert.is_near(0.46, TheSim:GetLightAtPoint(0, 0, 0), 0.05)
    end)

    it("carries on from the moon that it is given", function()
        for waxing, expected in pairs({ [true] = "threequarter", [false] = "quarter" }) do
            command("ms_setmoonphase", { moonphase = "half", iswaxing = waxing })
            skip_days(2)
            assert.are.equal("half", TheWorld.state.moonphase)
            skip_days(1)
            assert.are.equal(expected, TheWorld.state.moonphase)
        end
    end)

    it("tells how long it is until a phase", function()
        sim.tick(3)
        assert.is_near(420, TheWorld.net.components.clock:GetTimeUntilPhase("night"), 0.2)
    end)
end)

describe("the year", function()
    it("turns, changing the length of the day and the temperature", function()
        local seen, day, state = {}, 0, TheWorld.state
        for _, stop in ipairs({ 10, 17, 20, 27, 35, 49, 55, 62, 70 }) do
            skip_days(stop - day)
            day = stop
            seen[#seen + 1] = ("%s %d %s"):format(state.season, state.remainingdaysinseason, segs())
            assert.is_true(stop ~= 27 or state.temperature < -15)
            assert.is_true(stop ~= 62 or state.temperature > 85)
        end
        assert.are.same({
            "autumn 10 8/5/3",
            "autumn 3 7/5/4",
            "winter 15 7/5/4",
            "winter 8 5/5/6",
            "spring 20 5/6/5",
            "spring 6 6/7/3",
            "summer 15 8/4/4",
            "summer 8 11/1/4",
            "autumn 20 10/3/3",
        }, seen)
    end)

    it("passes in a long update", function()
        c_skip(21)
        sim.tick(3)
        assert.are.same({ 21, "winter" }, { TheWorld.state.cycles, TheWorld.state.season })
    end)

    it("rains when told to", function()
        sim.tick(3)
        command("ms_forceprecipitation", true)
        assert.is_true(TheWorld.state.israining)
        command("ms_forceprecipitation", false)
        assert.is_false(TheWorld.state.israining)
    end)
end)

describe("a cave", function()
    sim.world({ location = "cave" })

    it("is always dark, and knows the time above", function()
        sim.tick(3)
        local state = TheWorld.state
        assert.has_tag(TheWorld, "cave")
        assert.are.same(
            { "night", true, "day", true },
            { state.phase, state.isnight, state.cavephase, state.iscaveday }
        )
        assert.is_near(0, TheSim:GetLightAtPoint(0, 0, 0), 0.01)
    end)
end)

describe("world settings", function()
    local settings = { day = "onlynight", season_start = "winter", winter = "longseason", pigs_setting = "few" }
    sim.world({ settings = settings })

    it("shape the day, the year and TUNING", function()
        sim.tick(5)
        local state = TheWorld.state
        assert.are.same({ "night", "winter", 22, "0/0/16" }, { state.phase, state.season, state.winterlength, segs() })
        assert.are.equal(2880, TUNING.PIGHOUSE_SPAWN_TIME)
    end)
end)
