local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")

local function carrier(x, z)
    local inst = dummies.creature(x, z)
    inst:AddComponent("inventory")
    return inst
end

local function carries(inst, prefab)
    return (inst.components.inventory:Has(prefab, 1))
end

describe("DoAction", function()
    local function fetch(item, ...)
        require("behaviours/doaction")
        local inst, offered = carrier(0, 0), false
        local node = DoAction(inst, function()
            local action = item and not offered and BufferedAction(inst, item, ACTIONS.PICKUP) or nil
            offered = true
            return action
        end, ...)
        local _, statuses = dummies.think(inst, function()
            return node
        end)
        sim.tick(3)
        return inst, statuses
    end

    it("walks to the action and succeeds with it", function()
        local inst, statuses = fetch(sim.spawn("log", 6, 0))
        assert.in_state(inst, "walk")
        assert.running(inst, "DoAction")
        assert.are.equal(SUCCESS, dummies.outcome(statuses))
        assert.is_true(carries(inst, "log"))
    end)

    it("takes a label, and runs if told to", function()
        local inst = fetch(sim.spawn("log", 6, 0), "Fetch", true)
        assert.in_state(inst, "run")
        assert.running(inst, "Fetch")
    end)

    it("fails with no action", function()
        assert.are.same({ FAILED }, (select(2, fetch(nil))))
    end)

    it("fails when the target goes", function()
        local log = sim.spawn("log", 20, 0)
        local _, statuses = fetch(log)
        log:Remove()
        assert.are.equal(FAILED, dummies.outcome(statuses, 1))
    end)

    it("fails after its timeout", function()
        local inst, statuses = fetch(sim.spawn("log", 30, 0), nil, false, 1)
        assert.are.equal(FAILED, dummies.outcome(statuses, 2))
        expect.between(3.5, 6, inst:GetPosition().x)
    end)
end)

describe("MinPeriod", function()
    local function success_times(immediate)
        require("behaviours/minperiod")
        local inst, times, start = dummies.creature(0, 0), {}, nil
        local node = dummies.think(inst, function()
            start = GetTime()
            local note = ActionNode(function()
                times[#times + 1] = GetTime() - start
            end)
            return MinPeriod(inst, 2, immediate, note)
        end)
        sim.advance(3.5)
        return times, node
    end

    it("lets an immediate child succeed at once, then once a period", function()
        local times, node = success_times(true)
        assert.are.equal(2, #times)
        expect.between(0, 0.6, times[1])
        expect.between(2, 2.4, times[2] - times[1])
        assert.matches("^Waiting for %d%.%d%d %(min period is 2%.00%)$", node:DBString())
    end)

    it("makes any other wait a period first", function()
        local times = success_times(false)
        assert.are.equal(1, #times)
        expect.between(2, 2.5, times[1])
    end)
end)

describe("ChattyNode", function()
    local function chatter(lines, child, ...)
        require("behaviours/chattynode")
        local inst = dummies.creature(0, 0)
        inst:AddComponent("talker")
        local said = {}
        function inst.components.talker.Say(_, line)
            said[#said + 1] = line
        end
        function inst.components.talker.Chatter(_, name, index)
            said[#said + 1] = STRINGS[name][index]
        end
        local node = ChattyNode(inst, lines, child or WaitNode(60), ...)
        local _, statuses = dummies.think(inst, function()
            return node
        end)
        sim.advance(0.5)
        return said, statuses
    end

    it("speaks from a list, once every delay, while its child runs", function()
        local said = chatter({ "Hup" }, nil, 2, 0)
        assert.are.same({ "Hup" }, said)
        sim.advance(2.2)
        assert.are.same({ "Hup", "Hup" }, said)
    end)

    it("speaks what a function returns", function()
        local said = chatter(function(inst)
            return "I am a " .. inst.prefab
        end)
        assert.are.same({ "I am a dummy" }, said)
    end)

    it("chatters from a list in STRINGS", function()
        STRINGS.DUMMY_TALK = { "Hm" }
        assert.are.same({ "Hm" }, (chatter("DUMMY_TALK")))
    end)

    it("holds its first line for the entry delay", function()
        local said = chatter({ "Hup" }, nil, 10, 0, 1.5, 0)
        assert.are.same({}, said)
        sim.advance(1.5)
        assert.are.same({ "Hup" }, said)
    end)

    it("fails in silence when its child does", function()
        local said, statuses = chatter({ "Hup" }, ConditionNode(function() end))
        assert.are.same({}, said)
        assert.are.same({ FAILED }, statuses)
    end)
end)

describe("ControlMinions", function()
    -- The node reads only these fields of a minionspawner.
    local function command(...)
        require("behaviours/controlminions")
        local inst, spawner = dummies.creature(0, 0), { minions = {}, numminions = 0, minionpositions = {} }
        for index, minion in ipairs({ ... }) do
            spawner.minions[minion], spawner.minionpositions[index] = minion, minion:GetPosition()
            spawner.numminions = index
        end
        inst.components.minionspawner = spawner
        local _, statuses = dummies.think(inst, function()
            return ControlMinions(inst)
        end)
        sim.advance(2.5)
        return statuses
    end

    it("has the nearest minion pick up an item, and another pick a plant", function()
        local east, west = carrier(6, 0), carrier(-6, 0)
        sim.spawn("log", 5, 0)
        sim.spawn("grass", -5, 0)
        command(east, west)
        assert.are.same({ true, false }, { carries(east, "log"), carries(east, "cutgrass") })
        assert.are.same({ false, true }, { carries(west, "log"), carries(west, "cutgrass") })
    end)

    it("leaves what is out of reach, beyond its patch or irreplaceable", function()
        local minion = carrier(6, 0)
        sim.spawn("log", 1, 0)
        sim.spawn("twigs", 7, 0)
        sim.spawn("flint", 5, 0):AddTag("irreplaceable")
        command(minion)
        assert.are.equal(0, minion.components.inventory:NumItems())
    end)

    it("fails with no minions", function()
        sim.spawn("log", 1, 0)
        assert.are.same({ FAILED }, command())
    end)
end)

describe("BrainCommon", function()
    local function helper(leader, node_name, parameters)
        local inst = carrier(0, 0)
        inst:AddComponent("follower")
        leader.components.leader:AddFollower(inst)
        dummies.think(inst, function(brain)
            return require("brains/braincommon")[node_name](brain, parameters)
        end)
        return inst
    end

    it("NodeAssistLeaderDoAction chops once the leader does", function()
        local tree = sim.spawn("evergreen_short", 3, 0)
        local leader = carrier(0, 3)
        leader:AddComponent("leader")
        helper(leader, "NodeAssistLeaderDoAction", { action = "CHOP" })
        sim.advance(1)
        assert.are.equal(TUNING.EVERGREEN_CHOPS_SMALL, tree.components.workable.workleft)
        leader.sg:GoToState("chop")
        sim.advance_until(function()
            return tree:HasTag("stump")
        end, 10)
    end)

    it("NodeAssistLeaderPickUps brings loose things to a player", function()
        sim.spawn("flint", 7, 0)
        local player = sim.add_player("wilson", 0, 3)
        helper(player, "NodeAssistLeaderPickUps", { range = 10 })
        sim.advance_until(function()
            return carries(player, "flint")
        end, 8)
    end)
end)
