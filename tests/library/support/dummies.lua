-- Bare creatures and props for specs, built from the game's public API so that they work on either script library.
local sim = require("sim")

local dummies = { WALK_SPEED = 4, RUN_SPEED = 8, HEALTH = 100, DAMAGE = 10, THINK_PERIOD = 0.25 }

local ACTION_TIME = 0.2

local function moving(name, tags, method)
    local function onenter(inst)
        inst.components.locomotor[method](inst.components.locomotor)
    end
    return State({ name = name, tags = tags, onenter = onenter })
end

local function brief(name, tags, effect)
    local function onenter(inst)
        inst.components.locomotor:StopMoving()
        inst.sg:SetTimeout(ACTION_TIME)
    end
    local function ontimeout(inst)
        effect(inst)
        if inst:IsValid() then
            inst.sg:GoToState("idle")
        end
    end
    return State({ name = name, tags = tags, onenter = onenter, ontimeout = ontimeout })
end

local function on_locomote(inst)
    local locomotor = inst.components.locomotor
    local state = not locomotor:WantsToMoveForward() and "idle" or locomotor:WantsToRun() and "run" or "walk"
    if not inst.sg:HasStateTag("busy") and inst.sg.currentstate.name ~= state then
        inst.sg:GoToState(state)
    end
end

local function enter_on(event, state)
    return EventHandler(event, function(inst)
        inst.sg:GoToState(state)
    end)
end

-- No state waits on an animation, so the timing is the same wherever it runs.
local function stategraph()
    local states = {
        moving("idle", { "idle", "canrotate" }, "StopMoving"),
        moving("walk", { "moving", "canrotate" }, "WalkForward"),
        moving("run", { "moving", "running", "canrotate" }, "RunForward"),
        moving("shield", { "busy", "shield" }, "StopMoving"),
        moving("chop", { "busy", "chopping" }, "StopMoving"),
        moving("death", { "busy" }, "StopMoving"),
        brief("act", { "busy" }, function(inst)
            inst:PerformBufferedAction()
        end),
        brief("attack", { "busy", "attack" }, function(inst)
            inst.components.combat:DoAttack(inst.swinging_at)
        end),
    }
    local events = {
        EventHandler("locomote", on_locomote),
        EventHandler("doattack", function(inst, data)
            if not inst.sg:HasStateTag("busy") then
                inst.swinging_at = data and data.target
                inst.components.combat:StartAttack()
                inst.sg:GoToState("attack")
            end
        end),
        enter_on("entershield", "shield"),
        enter_on("exitshield", "idle"),
        enter_on("death", "death"),
    }
    local handlers = {}
    for name in ("PICK PICKUP GOHOME CHOP MINE DROP GIVEALLTOPLAYER"):gmatch("%S+") do
        handlers[#handlers + 1] = ActionHandler(ACTIONS[name], "act")
    end
    return StateGraph("dummy", states, events, "idle", handlers)
end

---Registers a prefab: a point in the world, and whatever `furnish` adds to it.
function dummies.define(name, furnish)
    RegisterPrefabs(Prefab(name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddAnimState()
        inst.entity:AddSoundEmitter()
        inst.entity:AddNetwork()
        furnish(inst)
        return inst
    end))
    return name
end

---Adds a component and returns it.
function dummies.add(inst, name)
    inst:AddComponent(name)
    return inst.components[name]
end

---Registers a prefab that walks, fights and acts, but has no brain.
function dummies.define_creature(name, furnish)
    return dummies.define(name, function(inst)
        package.loaded["stategraphs/SGdummy"] = package.loaded["stategraphs/SGdummy"] or stategraph()
        MakeCharacterPhysics(inst, 50, 0.5)
        local locomotor = dummies.add(inst, "locomotor")
        locomotor.walkspeed, locomotor.runspeed = dummies.WALK_SPEED, dummies.RUN_SPEED
        local health = dummies.add(inst, "health")
        health:SetMaxHealth(dummies.HEALTH)
        health.nofadeout = true
        local combat = dummies.add(inst, "combat")
        combat:SetDefaultDamage(dummies.DAMAGE)
        combat:SetAttackPeriod(0.5)
        combat:SetRange(2)
        inst:AddComponent("knownlocations")
        inst:SetStateGraph("SGdummy")
        if furnish then
            furnish(inst)
        end
    end)
end

local function tagged(inst, ...)
    for _, tag in ipairs({ ... }) do
        inst:AddTag(tag)
    end
    return inst
end

---A brainless creature with the given tags.
function dummies.creature(x, z, ...)
    return tagged(sim.spawn(dummies.define_creature("dummy"), x, z), ...)
end

---A bodiless entity with the given tags.
function dummies.marker(x, z, ...)
    return tagged(sim.spawn(dummies.define("marker", tagged), x, z), ...)
end

---Gives a creature a brain with one branch, and starts it.
---@return table node the branch
---@return string[] statuses a live list of the node's status after each visit, without repeats
function dummies.think(inst, make_branch)
    local node
    local statuses = {}
    local OneTrackMind = Class(Brain, Brain._ctor)
    function OneTrackMind:OnStart()
        node = make_branch(self)
        local visit = node.Visit
        function node.Visit()
            visit(node)
            if statuses[#statuses] ~= node.status then
                statuses[#statuses + 1] = node.status
            end
        end
        self.bt = BT(inst, PriorityNode({ node }, dummies.THINK_PERIOD))
    end
    inst:SetBrain(OneTrackMind)
    inst:RestartBrain()
    sim.advance_until(function()
        return statuses[1] ~= nil
    end, 2)
    return node, statuses
end

---Lets time pass until a node that was running has stopped.
---@param statuses string[] from `think`
---@return string status the one that it stopped with
function dummies.outcome(statuses, timeout)
    local outcome
    sim.advance_until(function()
        for index, status in ipairs(statuses) do
            outcome = outcome or (status == RUNNING and statuses[index + 1] or nil)
        end
        return outcome ~= nil
    end, timeout or 10)
    return outcome
end

return dummies
