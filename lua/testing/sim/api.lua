-- The `sim` helper of world specs. assets/definitions/spec.lua documents each function.

local check = require("sim.check")
local dialect = require("suite.dialect")
local failures = require("assertions.failures")
local host = require("host")
local kinds = require("values.kinds")
local scene = require("sim.scene")

local brains = vivarium_module("brains")
local controls = vivarium_module("controls")

local TICKS_PER_SECOND = 30
local DEFAULT_TIMEOUT = 30
-- The world's state follows its clock by way of a networked variable.
local MOST_SETTLING_TICKS = 5

local sim = { library = vivarium_library }

local function ticks_in(seconds)
    return math.ceil(seconds * TICKS_PER_SECOND - 1e-6)
end

local function overlay(base, changes)
    local result = {}
    for _, layer in ipairs({ base or {}, changes }) do
        for key, value in pairs(layer) do
            result[key] = value
        end
    end
    return result
end

function sim.world(options)
    local block = dialect.block or error("sim.world() belongs in a file or a describe(), not in a test or a hook", 2)
    check.that("world", "a table", type(options) == "table", options)
    host.check_world(options)
    local outer = block.world or {}
    block.world = overlay(outer, options)
    for _, name in ipairs({ "config", "settings" }) do
        block.world[name] = options[name] and overlay(outer[name], options[name]) or outer[name]
    end
end

function sim.spawn(prefab, x, z)
    check.that("spawn", "a prefab's name", type(prefab) == "string", prefab)
    check.place("spawn", x or 0, z or 0)
    return scene.involve(controls.spawn(prefab, x, z))
end

function sim.add_player(character, x, z)
    check.that("add_player", "a character's name", type(character or "") == "string", character)
    check.place("add_player", x or 0, z or 0)
    return Ents[host.add_player(character or "wilson", x or 0, z or 0)]
end

function sim.remove_player(player)
    check.that("remove_player", "a player", kinds.is_entity(player) and player:HasTag("player"), player)
    host.remove_player(player.GUID)
end

for _, name in ipairs({ "teleport", "walk" }) do
    sim[name] = function(inst, x, z)
        check.entity(name, inst)
        check.place(name, x, z)
        controls[name](inst, x, z)
    end
end

function sim.give(inst, prefab, count)
    check.entity("give", inst)
    check.number("give", "the count", count or 1, 1)
    return (controls.give(inst, prefab, count))
end

function sim.act(doer, action, target, item, point)
    check.entity("act", doer)
    local known = type(action) == "string" and ACTIONS[action] or action
    check.that("act", "an action, or its name in ACTIONS", type(known) == "table", action)
    local buffered = BufferedAction(doer, target, known, item, point)
    if doer.components.locomotor then
        doer.components.locomotor:PushAction(buffered, doer:HasTag("player"))
    else
        doer:PushBufferedAction(buffered)
    end
    return buffered
end

for name, field in pairs({ set_phase = "phase", set_season = "season", set_moon = "moonphase" }) do
    sim[name] = function(value)
        controls[name](value)
        for _ = 1, MOST_SETTLING_TICKS do
            host.step()
            if TheWorld.state[field] == value or TheWorld.state["cave" .. field] == value then
                return
            end
        end
        error(string.format("this world has no %s %s: it is still %s", value, field, TheWorld.state[field]), 2)
    end
end

function sim.tick(count)
    check.number("tick", "the count", count or 1, 0)
    host.step(count)
end

function sim.advance(seconds)
    check.number("advance", "the seconds", seconds, 0)
    host.step(ticks_in(seconds))
end

function sim.advance_until(condition, timeout)
    timeout = timeout or DEFAULT_TIMEOUT
    check.that("advance_until", "a function", kinds.is_callable(condition), condition)
    check.number("advance_until", "the timeout", timeout, 0)
    local ticks, most = 0, ticks_in(timeout)
    while not condition() do
        if ticks >= most then
            failures.raise(string.format("The condition did not come true within %s s of game time.", timeout), 2)
        end
        host.step()
        ticks = ticks + 1
    end
    return ticks / TICKS_PER_SECOND
end

function sim.record(inst, ...)
    check.entity("record", inst)
    check.that("record", "the name of an event", type((...)) == "string", ...)
    local records = {}
    for _, event in ipairs({ ... }) do
        inst:ListenForEvent(event, function(_, data)
            records[#records + 1] = { time = GetTime(), event = event, data = data }
        end)
    end
    return records
end

function sim.console(code)
    check.that("console", "Lua as a string", type(code) == "string", code)
    local chunk, problem = loadstring("return " .. code, "=(console)")
    if not chunk then
        chunk, problem = loadstring(code, "=(console)")
    end
    return (chunk or error(problem, 2))()
end

function sim.find(wanted)
    check.that("find", "a prefab's name or a function", type(wanted) == "string" or kinds.is_callable(wanted), wanted)
    return controls.entities(function(inst)
        return inst:IsValid() and (inst.prefab == wanted or type(wanted) ~= "string" and wanted(inst))
    end)
end

local function is_place(value)
    return type(value) == "table" and (value.Transform or value.x and value.z)
end

local function place_of(value)
    if value.Transform then
        return value.Transform:GetWorldPosition()
    end
    return value.x, 0, value.z
end

function sim.distance(a, b)
    check.that("distance", "an entity or a point", is_place(a), a)
    check.that("distance", "an entity or a point", is_place(b), b)
    local ax, _, az = place_of(a)
    local bx, _, bz = place_of(b)
    return math.sqrt((ax - bx) ^ 2 + (az - bz) ^ 2)
end

function sim.branch(inst)
    check.entity("branch", inst)
    return brains.branch(scene.involve(inst))
end

function sim.running(inst, label)
    check.entity("running", inst)
    for _, node in ipairs(brains.running_nodes(scene.involve(inst))) do
        if brains.label(node) == label then
            return true
        end
    end
    return false
end

function sim.reload()
    return require("sim.reload").run()
end

function sim.trace(...)
    for index = 1, select("#", ...) do
        check.entity("trace", (select(index, ...)))
    end
    return require("sim.recordings").trace(...)
end

function sim.tree(inst)
    check.entity("tree", inst)
    local outline = brains.tree(inst) or error("sim.tree: no brain is running; one starts a tick after it spawns", 2)
    return require("sim.recordings").tree(outline)
end

return sim
