local sim = require("sim")

describe("each test's world", function()
    local runs = 0

    for round = 1, 2 do
        it("has nothing of the last test, round " .. round, function()
            runs = runs + 1
            assert.are.equal(1, runs)
            assert.are.same({}, sim.find("log"))
            assert.is_nil(rawget(_G, "LEFT_BEHIND"))
            assert.is_nil(string.left_behind) -- luacheck: ignore 143
            assert.are.equal("day", TheWorld.state.phase)
            assert.is_true(TUNING.WILSON_HEALTH > 1)

            sim.spawn("log", 0, 0)
            rawset(_G, "LEFT_BEHIND", true)
            rawset(string, "left_behind", true)
            TUNING.WILSON_HEALTH = 1
            sim.set_phase("night")
        end)
    end
end)

describe("setup", function()
    local log
    setup(function()
        log = sim.spawn("log", 3, 4)
    end)

    for round = 1, 2 do
        it("runs in each test's world, round " .. round, function()
            assert.are.same({ log }, sim.find("log"))
            assert.are.equal(5, sim.distance(log, Vector3(0, 0, 0)))
            log:Remove()
        end)
    end
end)

describe("time", function()
    it("passes in ticks", function()
        local start = GetTime()
        sim.advance(0.1 * 3)
        sim.tick(6)
        assert.near(0.5, GetTime() - start, 1e-4)
    end)

    it("passes until a condition holds, and events are recorded on the way", function()
        local log = sim.spawn("log")
        local events = sim.record(log, "ping", "pong")
        log:DoTaskInTime(1, log.PushEvent, "pong", { n = 1 })
        local taken = sim.advance_until(function()
            return #events > 0
        end)
        assert.near(1, taken, 0.07)
        assert.are.same({ { time = GetTime(), event = "pong", data = { n = 1 } } }, events)
    end)

    it("runs out", function()
        assert.error_matches(function()
            sim.advance_until(function() end, 0.5)
        end, "within 0.5 s")
    end)

    it("jumps to a phase, a season and a moon", function()
        sim.set_season("winter")
        sim.set_moon("full")
        sim.set_phase("night")
        local state = TheWorld.state
        assert.are.same({ true, true, true }, { state.iswinter, state.isnight, state.isfullmoon })
    end)
end)

describe("a chosen world", function()
    sim.world({ map = { "~~~~", "~..~", "~..~", "~~~~" } })

    it("has its map", function()
        assert.is_true(TheWorld.Map:IsPassableAtPoint(2, 0, 2))
        assert.is_false(TheWorld.Map:IsPassableAtPoint(7, 0, 7))
    end)
end)

describe("a player", function()
    it("walks to an action and does it", function()
        local player, log = sim.add_player(), sim.spawn("log", 4, 0)
        sim.advance(0.5)
        sim.act(player, "PICKUP", log)
        sim.advance_until(function()
            return log.components.inventoryitem.owner == player
        end, 5)
        assert.has_tag(log, "INLIMBO")
        assert.is_not.in_state(player, "death")
    end)
end)

describe("reload", function()
    it("keeps what is saved, loses the rest, and finds each entity again", function()
        local player = sim.add_player("wilson", 8, 0)
        local held = sim.give(player, "twigs", 3)
        local small, large, fleeting = sim.spawn("log", 1, 1), sim.spawn("log", 1, 1), sim.spawn("flint", 2, 2)
        large.components.stackable:SetStackSize(7)
        small.unsaved, fleeting.persists = true, false
        rawset(_G, "UNSAVED", true)
        sim.tick()

        local again = sim.reload()
        sim.tick()

        assert.are.equal(7, again(large).components.stackable:StackSize())
        assert.are.equal(1, again(small).components.stackable:StackSize())
        assert.are.equal(again(player), again(held).components.inventoryitem.owner)
        assert.is_nil(again(small).unsaved)
        assert.is_nil(again(fleeting))
        assert.is_nil(rawget(_G, "UNSAVED"))
    end)
end)

describe("a mistake", function()
    for expected, mistake in pairs({
        ['there is no prefab "unicorn"'] = { "spawn", "unicorn" },
        ["sim.spawn needs x and z as numbers"] = { "spawn", "log", {} },
        ["sim.advance needs the seconds as a number from 0, got -1"] = { "advance", -1 },
        ["sim.teleport needs an entity, got nil"] = { "teleport" },
        ['there is no phase "noon"'] = { "set_phase", "noon" },
        ["is not a character"] = { "add_player", "log" },
        ["belongs in a file or a describe"] = { "world", {} },
    }) do
        it("is named: " .. expected, function()
            assert.error_matches(function()
                sim[mistake[1]](unpack(mistake, 2))
            end, expected, 1, true)
        end)
    end
end)
