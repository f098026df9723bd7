local sim = require("sim")

local LETTERS = { RUNNING = "R", SUCCESS = "S", FAILED = "F", READY = "-" }
local STATUS_OF = { R = "RUNNING", S = "SUCCESS", F = "FAILED" }

---A leaf that gives the statuses spelt by `script`, one a visit, and then keeps to the last.
local function leaf(script)
    local node = BehaviourNode("Leaf")
    node.visits = 0
    function node:Visit()
        self.visits = self.visits + 1
        local place = math.min(self.visits, #script)
        self.status = STATUS_OF[script:sub(place, place)]
    end
    return node
end

---A function that answers as `script` spells: "y" for true.
local function answers(script)
    local calls = 0
    return function()
        calls = calls + 1
        return script:sub(calls, calls) == "y"
    end
end

---The root's status after each of some updates, a tick apart.
local function results(root, updates)
    local tree, letters = BT(CreateEntity(), root), ""
    for _ = 1, updates do
        tree:Update()
        letters = letters .. LETTERS[root.lastresult]
        sim.tick()
    end
    return letters
end

describe("a node", function()
    -- stylua: ignore
    local CASES = {
        { "ConditionNode", "SF", function() return ConditionNode(answers("yn")) end },
        { "MultiConditionNode", "FSSFS", function() return MultiConditionNode(answers("nyy"), answers("yn")) end },
        { "ConditionWaitNode", "RRS", function() return ConditionWaitNode(answers("nny")) end },
        { "ActionNode", "S", function() return ActionNode(answers("n")) end },
        { "WaitNode", "RRRSR", function() return WaitNode(2.5 * FRAMES) end },
        { "SequenceNode", "RRSF", function() return SequenceNode({ leaf("RSF"), leaf("RS") }) end },
        { "SelectorNode", "RSF", function() return SelectorNode({ leaf("F"), leaf("RSF") }) end },
        { "LoopNode", "RRRS", function() return LoopNode({ leaf("RS"), leaf("S") }, 3) end },
        { "LoopNode whose child fails", "RRF", function() return LoopNode({ leaf("RSF") }) end },
        { "LoopNode that never has to wait", "--", function() return LoopNode({ leaf("S") }, 2) end },
        { "RandomNode", "RS", function() return RandomNode({ leaf("F"), leaf("RS"), leaf("F") }) end },
        { "RandomNode whose children fail", "F", function() return RandomNode({ leaf("F"), leaf("F") }) end },
        { "ParallelNode", "RRS", function() return ParallelNode({ leaf("SF"), leaf("RRS") }) end },
        { "ParallelNode whose child fails", "RF", function() return ParallelNode({ leaf("R"), leaf("RF") }) end },
        { "ParallelNodeAny", "RS", function() return ParallelNodeAny({ leaf("R"), leaf("RS") }) end },
        { "NotDecorator", "FSR", function() return NotDecorator(leaf("SFR")) end },
        { "FailIfRunningDecorator", "SFF", function() return FailIfRunningDecorator(leaf("SFR")) end },
        { "FailIfSuccessDecorator", "FFR", function() return FailIfSuccessDecorator(leaf("SFR")) end },
        { "LatchNode", "SFFS", function() return LatchNode(CreateEntity(), 2.5 * FRAMES, leaf("S")) end },
        { "WhileNode", "RRF", function() return WhileNode(answers("yyn"), "While", leaf("R")) end },
        { "IfNode", "RRSF", function() return IfNode(answers("yn"), "If", leaf("RRS")) end },
        { "IfThenDoWhileNode", "FRSSF", function()
            return IfThenDoWhileNode(answers("ny"), answers("yn"), "Keep", leaf("RS"))
        end },
        { "PriorityNode", "RSF", function() return PriorityNode({ leaf("FSF"), leaf("RF") }, 0, true) end },
    }

    for _, case in ipairs(CASES) do
        local kind, expected, make = unpack(case)
        it(("of the kind %s gives %s"):format(kind, expected), function()
            assert.are.equal(expected, results(make(), #expected))
        end)
    end

    it("carries a guard's label on its first child", function()
        local during, provided = WhileNode(print, "A", leaf("S")), IfNode(print, "B", leaf("S"))
        assert.are.same({ "Parallel", "A" }, { during.name, during.children[1].name })
        assert.are.same({ "Sequence", "B" }, { provided.name, provided.children[1].name })
    end)

    it("of the kind PriorityNode looks at higher branches only once a period", function()
        local higher, lower = leaf("F"), leaf("R")
        results(PriorityNode({ higher, lower }, 4.5 * FRAMES, true), 11)
        assert.are.same({ 3, 11 }, { higher.visits, lower.visits })
    end)
end)

describe("a brain", function()
    local inst, starts, alarm, idle

    before_each(function()
        local Mind = Class(Brain, Brain._ctor)
        function Mind:OnStart()
            starts, alarm, idle = starts + 1, leaf("R"), leaf("R")
            self.bt = BT(self.inst, PriorityNode({ EventNode(self.inst, "alarm", alarm), idle }, 100, true))
        end
        inst, starts = CreateEntity(), 0
        inst.entity:AddTransform()
        inst:SetBrain(Mind)
        sim.tick(3)
    end)

    it("runs an EventNode's branch as soon as the event comes", function()
        assert.are.equal(0, alarm.visits)
        inst:PushEvent("alarm")
        sim.tick()
        assert.are.same({ RUNNING, READY }, { alarm.status, idle.status })
    end)

    it("stays stopped until every reason is withdrawn, then starts afresh", function()
        inst:StopBrain("one")
        inst:StopBrain("two")
        local visits = idle.visits
        inst:RestartBrain("one")
        sim.tick(3)
        assert.are.same({ 1, visits }, { starts, idle.visits })
        inst:RestartBrain("two")
        sim.tick(3)
        assert.are.equal(2, starts)
        assert.is_true(idle.visits > 0)
    end)

    it("stops while its entity is out of the scene", function()
        inst:RemoveFromScene()
        local visits = idle.visits
        sim.tick(3)
        assert.are.equal(visits, idle.visits)
        inst:ReturnToScene()
        sim.tick(3)
        assert.are.equal(2, starts)
    end)
end)
