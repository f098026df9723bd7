local sim = require("sim")

local function define_keeper(log)
    local function build()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddNetwork()
        inst:AddComponent("timer")
        function inst.OnSave(_, data)
            data.kept, data.friend = inst.kept, inst.friend and inst.friend.GUID
            return { data.friend }
        end
        function inst.OnPreLoad()
            log[#log + 1] = "pre " .. tostring(inst.components.timer:TimerExists("nap"))
        end
        function inst.OnLoad(_, data)
            inst.kept = data and data.kept
            log[#log + 1] = "load " .. tostring(inst.components.timer:TimerExists("nap"))
        end
        function inst.OnLoadPostPass(_, newents, data)
            inst.friend = newents[data.friend] and newents[data.friend].entity
            log[#log + 1] = "post"
        end
        return inst
    end
    RegisterPrefabs(Prefab("keeper", build))
end

describe("a saved world", function()
    local log, keeper

    before_each(function()
        log = {}
        define_keeper(log)
        keeper = sim.spawn("keeper", 12.25, -3)
    end)

    it("keeps entities, data, timers, references, players and the clock", function()
        local kept = { text = 'a\n"b"\0\255', [2] = 0.25, list = { true, false }, ["end"] = -1 }
        keeper.kept, keeper.friend = kept, sim.spawn("log", 20, 0)
        keeper.components.timer:StartTimer("nap", 100)
        sim.spawn("flint", 20, 5).persists = false
        local player = sim.add_player("wilson", 3, 4)
        sim.give(player, "rocks", 3)
        TheWorld:PushEvent("ms_nextcycle")
        sim.set_season("winter")
        sim.set_phase("dusk")
        sim.advance(1)

        local new = sim.reload()
        assert.are.same({ "pre false", "load true", "post" }, log)
        assert.are.same(kept, new(keeper).kept)
        assert.are.equal(new(keeper.friend), new(keeper).friend)
        assert.are.same({ 12.25, 0, -3 }, { new(keeper).Transform:GetWorldPosition() })
        assert.is_near(99, new(keeper).components.timer:GetTimeLeft("nap"), 0.5)
        assert.are.equal(0, #sim.find("flint"))
        assert.are.equal(1, #sim.find("rocks"))
        assert.is_true((new(player).components.inventory:Has("rocks", 3)))
        assert.is_near(3, new(player):GetPosition().x, 0.01)
        assert.are.same({ 1, "winter", "dusk" }, { TheWorld.state.cycles, TheWorld.state.season, TheWorld.state.phase })
    end)

    local UNSAVABLE = {
        { "infinity #builtin_only", "math.huge" },
        { "NaN #builtin_only", "0 / 0" },
        { "an entity", "TheWorld" },
        { "userdata", "TheWorld.Map" },
        { "a thread", "coroutine.create(function() end)" },
    }
    for _, case in ipairs(UNSAVABLE) do
        it("cannot hold " .. case[1], function()
            keeper.kept = loadstring("return " .. case[2])()
            assert.has_error(sim.reload)
        end)
    end
end)

describe("a burnt structure", function()
    it("is still burnt after a save", function()
        local ruins = {}
        for place, prefab in ipairs({ "pighouse", "researchlab", "saltlick", "treasurechest" }) do
            ruins[place] = sim.spawn(prefab, 20 * place, 0)
            ruins[place].components.burnable.onburnt(ruins[place])
        end
        local new = sim.reload()
        for _, ruin in ipairs(ruins) do
            assert.has_tag(new(ruin), "burnt")
        end
    end)
end)
