-- Keeps what a failure needs to explain itself: the newest events, and the entities that the test is about.

local brains = vivarium_module("brains")

local EVENTS_KEPT, MOST_BRAINS = 10, 3

local scene = {}

local events, count, involved, turn, bystanders

---Marks an entity as one whose brain a failure should show. The one marked last comes first.
---@generic T
---@param inst T
---@return T
function scene.involve(inst)
    turn = turn + 1
    involved[inst] = turn
    return inst
end

---Starts afresh, in a world that has just booted.
function scene.watch()
    events, count, involved, turn = {}, 0, {}, 0
    bystanders = {}
    for _, inst in next, Ents do
        bystanders[inst] = true
    end
    local push_event, is_telling = EntityScript.PushEvent, vivarium_module("trace").is_telling
    local telling = {}
    rawset(EntityScript, "PushEvent", function(inst, event, data, ...)
        if event ~= nil and telling[event] == nil then
            telling[event] = is_telling(event) and event ~= "entitywake"
        end
        if telling[event] and (involved[inst] or rawget(inst, "sg") and not bystanders[inst]) then
            local state = event == "newstate" and type(data) == "table" and data.statename
            events[count % EVENTS_KEPT], count = { GetTime(), inst, state and "state " .. state or event }, count + 1
        end
        return push_event(inst, event, data, ...)
    end)
end

local function status_of(node)
    local result = node.status == "READY" and node.last_result ~= "READY" and node.last_result
    return "  " .. (result and "(last " .. tostring(result) .. ")" or tostring(node.status))
end

local function describe_brains()
    local thinkers = vivarium_module("controls").entities(function(inst)
        return brains.root(inst) and (involved[inst] or not bystanders[inst])
    end)
    table.sort(thinkers, function(a, b)
        return (involved[a] or -a.GUID) > (involved[b] or -b.GUID)
    end)
    local described = {}
    for index = 1, math.min(#thinkers, MOST_BRAINS) do
        local inst = thinkers[index]
        described[index] = {
            entity = require("values.show")(inst),
            state = inst.sg and inst.sg.currentstate and inst.sg.currentstate.name,
            tree = table.concat(require("sim.recordings").tree_lines(brains.tree(inst), status_of), "\n"),
        }
    end
    return described
end

---@return table scene the `Scene` of runtime/testing/results.ts, but for its time
function scene.describe()
    local lines = {}
    for index = math.max(count - EVENTS_KEPT, 0), count - 1 do
        local time, inst, event = unpack(events[index % EVENTS_KEPT])
        lines[#lines + 1] = string.format("%.2f %s %s", time, require("values.show")(inst), event)
    end
    -- The test may have broken the world, and its own failure matters more.
    local ok, described = pcall(describe_brains)
    return { events = lines, brains = ok and described or {} }
end

return scene
