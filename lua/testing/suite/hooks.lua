-- Runs one test between the hooks of the blocks around it.

local attempt = require("suite.attempt")
local dialect = require("suite.dialect")
local events = require("compat.events")
local scope = require("suite.scope")

local hooks = {}

local CLOSING = { after_each = true, strict_teardown = true, lazy_teardown = true }

---Runs a block's hooks of one kind. Opening hooks stop at the first failure; closing hooks all run.
---@param block SpecNode
---@param word string
---@return SpecFailure? first
function hooks.run(block, word)
    local first
    for _, hook in ipairs(block.hooks) do
        if (hook.runs_as or hook.word) == word and (first == nil or CLOSING[word]) then
            scope.enter(block.variables)
            local failure = attempt(hook.body, hook.word)
            first = first or failure
        end
    end
    return first
end

---Settles whether a block's plain `setup` and `teardown` are strict or lazy.
---@param block SpecNode
---@param lazy boolean
function hooks.settle(block, lazy)
    for _, hook in ipairs(block.hooks) do
        if hook.word == "setup" or hook.word == "teardown" then
            hook.runs_as = (lazy and "lazy_" or "strict_") .. hook.word
        end
    end
end

local function set_up_lazily(block)
    if block and not block.used then
        block.used = true
        block.broken = set_up_lazily(block.parent) or hooks.run(block, "lazy_setup")
    end
    return block and block.broken
end

local function before_each(block)
    return block and (before_each(block.parent) or (not dialect.test.pending and hooks.run(block, "before_each")))
end

---@param test SpecNode
---@param on_failure fun(failure: SpecFailure) called before any clean-up has disturbed the scene
---@return SpecFailure? failure
---@return string? pending the reason, if the test called `pending`
function hooks.run_test(test, on_failure)
    local progress, first = { cleanups = {} }, nil
    local function note(failure)
        if failure and not first then
            first = failure
            on_failure(failure)
        end
    end

    dialect.test = progress
    local broken = set_up_lazily(test.parent)
    note(broken or before_each(test.parent))
    if not first and not progress.pending then
        scope.enter(scope.new(test.parent.variables))
        note(attempt(function()
            events.publish({ "test", "start" }, test, test.parent)
        end, "a subscriber"))
        note(attempt(test.body))
    end
    for _, cleanup in ipairs(progress.cleanups) do
        note(attempt(cleanup, "finally"))
    end
    note(attempt(function()
        local status = first and (first.kind == "error" and "error" or "failure") or progress.pending and "pending"
        events.publish({ "test", "end" }, test, test.parent, status or "success")
    end, "a subscriber"))
    local block = not broken and test.parent
    while block do
        note(hooks.run(block, "after_each"))
        block = block.parent
    end
    dialect.test = nil
    return first, progress.pending
end

return hooks
