-- Walks one spec file. A block's body is evaluated when its turn comes, so a node is known by its position: its place
-- in running order at each level. A walk can start at any position, which is how a file goes on after a crash, and
-- how each world test gets a world of its own: the walk runs one test, looks ahead for the next, and stops there.

local attempt = require("suite.attempt")
local dialect = require("suite.dialect")
local events = require("compat.events")
local hooks = require("suite.hooks")
local host = require("host")
local insulation = require("suite.insulation")
local scope = require("suite.scope")
local selection = require("suite.selection")

---@class SpecPlan The `Plan` of runtime/testing/worker/plan.ts.

---The hooks that a helper registered, which every file then has.
local root = { hooks = {}, children = {} }
local plan
---Whether spec code that is not the next test's own has run in this world.
local spent
---Where a new world must take over, and which world.
local handover

local function extended(list, item)
    local copy = { unpack(list) }
    copy[#copy + 1] = item
    return copy
end

local function announce(node, during)
    host.begin(node.position, during and extended(node.titles, during) or node.titles, node.line)
end

local function explain(failure)
    if plan.world then
        failure.scene = require("sim.scene").describe()
    end
end

local function report_failure(node, failure)
    if failure then
        announce(node, failure.during)
        host.finish("failed", failure)
    end
end

local function publish(block, moment)
    return attempt(function()
        if block.parent then
            events.publish({ "describe", moment }, block, block.parent)
        else
            events.publish({ moment == "start" and "suite" or "file", moment }, block)
            events.publish({ moment == "start" and "file" or "suite", moment }, block)
        end
    end, "a subscriber")
end

local function hands_over(node, world)
    if plan.world and (spent or not host.is_world(world)) then
        handover = { position = node.position, titles = node.titles, line = node.line, world = world }
    end
    return handover ~= nil
end

local function run_test(test)
    local world = test.parent.world
    if plan.extraSeed and (test.body == nil or (world and world.seed)) then
        return -- another seed would change nothing
    end
    if test.body == nil or plan.list then
        announce(test)
        host.finish(test.body and "listed" or "pending")
    elseif not hands_over(test, world) then
        spent = true
        announce(test)
        require("assertions.snapshots").start(test.full_name)
        local failure, pending = hooks.run_test(test, explain)
        host.finish(failure and "failed" or pending and "pending" or "passed", failure, pending)
    end
end

local run_block

local function run_children(block, from)
    local depth = #block.position + 1
    local first = from and from[depth] or 1
    selection.order(plan, block)
    for index = first, #block.children do
        local child = block.children[index]
        child.position = extended(block.position, index)
        child.titles = extended(block.titles, child.name)
        child.full_name = table.concat(child.titles, " ")
        if not selection.excludes(plan, child.full_name) then
            if child.kind ~= "test" then
                run_block(child, index == first and from or nil)
                spent = true
            elseif selection.includes(plan, child.full_name) then
                run_test(child)
            end
        end
        if handover then
            return
        end
    end
end

local function close_block(block)
    local outer = block.parent
    if block.restore then
        block.restore()
    elseif block.kind == "expose" then
        for name, value in pairs(block.variables) do
            (outer.parent or outer).variables[name] = value
        end
        outer.restore = outer.restore and insulation.save()
    end
end

local function run_with_setup(block, from)
    -- A world is made for one test, so its setup waits until that test is found.
    hooks.settle(block, plan.lazy or plan.world)
    local strict = not plan.list and not (plan.world and spent)
    local failure = strict and hooks.run(block, "strict_setup")
    report_failure(block, failure)
    if not failure then
        run_children(block, from)
    end
    if #block.hooks > 0 then
        announce(block, "teardown")
        report_failure(block, block.used and hooks.run(block, "lazy_teardown"))
        report_failure(block, strict and hooks.run(block, "strict_teardown"))
    end
end

function run_block(block, from)
    block.children, block.hooks = {}, block.parent and {} or { unpack(root.hooks) }
    block.variables = scope.new(block.parent and block.parent.variables or dialect.globals)
    block.world = block.parent and block.parent.world
    block.restore = block.kind == "insulate" and insulation.save()

    announce(block)
    scope.enter(block.variables)
    dialect.block = block
    local failure = publish(block, "start") or block.body and attempt(block.body)
    dialect.block = nil

    if not failure then
        run_with_setup(block, from)
    elseif plan.list or not hands_over(block, block.world) then -- in the wrong world, the failure may be the world's
        report_failure(block, failure)
    end
    report_failure(block, publish(block, "end"))
    close_block(block)
end

local walk = {}

local function new_file(chunk)
    local name = chunk and string.sub(dialect.source, 2)
    return { kind = "describe", name = name, body = scope.adopt(chunk), position = {}, titles = {}, full_name = "" }
end

---Does what comes before any spec file, so that a copy of the VM can serve many.
---@param given SpecPlan
---@return boolean ready if not, the file has been reported as failed
function walk.prepare(given)
    dialect.block = root
    local failure = attempt(function()
        require("compat.modules")()
        require(given.world and "sim.prepare" or "suite.prepare")(given)
    end)
    dialect.block = nil
    report_failure(new_file(), failure)
    return failure == nil
end

---@param chunk function the spec file
---@param given SpecPlan
---@return { position: integer[], titles: string[], line?: integer, world?: table }? handover
function walk.run(chunk, given)
    plan, spent, handover = given, false, nil
    dialect.source = debug.getinfo(chunk, "S").source
    run_block(new_file(chunk), plan.from)
    return handover
end

return walk
