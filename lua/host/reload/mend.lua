-- Puts a world right after an error cut a tick short, so that it can run on.

local journal = vivarium_module("reload/journal")
local references = vivarium_module("reload/references")

local mend = {}

---@type { owner: table, task: table }[]
local crashed = {}

local function schedulers()
    return ipairs({ scheduler, staticScheduler })
end

local function note_crash(thread, survived, ...)
    if not survived and rawget(_G, "scheduler") then
        for _, owner in schedulers() do
            crashed[#crashed + 1] = owner.tasks[thread] and { owner = owner, task = owner.tasks[thread] }
        end
    end
    return survived, ...
end

function mend.watch_threads()
    local resume = coroutine.resume
    rawset(coroutine, "resume", function(thread, ...)
        return note_crash(thread, resume(thread, ...))
    end)
end

---Starts each thread that died of an error again from its beginning, and gives its holders the new one.
function mend.revive_threads()
    local revived, dead = journal.private({}), journal.private({})
    for _, crash in ipairs(crashed) do
        local task = crash.task
        crash.owner:KillTask(task)
        -- An entity's threads go by its GUID.
        if type(task.id) ~= "number" or Ents[task.id] then
            revived[task], dead[#dead + 1] = crash.owner:AddTask(task.fn, task.id, task.param), task
        end
    end
    crashed = {}
    if dead[1] then
        references.redirect(references.find({}, dead), revived)
        journal.commit()
    end
end

---The game will run the broken tick's timed calls again, and would book a second time those that have already run.
local function forget_calls_made(owner)
    for _, due in pairs(owner.attime) do
        for call in pairs(due) do
            due[call] = call.list == due or nil
        end
    end
end

---The game takes its lists of stategraphs apart before it goes through them, so an error loses the rest.
local function rebook_stategraphs()
    for sg, list in pairs(SGManager.instances) do
        if list ~= SGManager.hibernaters then
            SGManager:Wake(sg)
        end
        SGManager.haveEvents[sg] = sg.bufferedevents[1] and true
    end
end

---The built-in library needs none of this: it carries on from where an error stopped it.
function mend.after_broken_tick()
    if vivarium_library ~= "game" then
        return
    end
    for _, crash in ipairs(crashed) do
        crash.owner:KillTask(crash.task)
    end
    for _, owner in schedulers() do
        forget_calls_made(owner)
    end
    rebook_stategraphs()
end

return mend
