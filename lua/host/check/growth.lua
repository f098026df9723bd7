-- Counts the pending tasks and live entities that each line of a mod has made.

local sites = vivarium_module("check/sites")

local SEARCH_DEPTH = 8

local growth = {}

---@type table<string, { what: string, site: Site, made: table[] }>
local tallies = {}
local is_counting, is_installed = false, false

local function count(what, site, inst, task)
    if site and is_counting then
        local key = what .. site.source .. site.line
        tallies[key] = tallies[key] or { what = what, site = site, made = {} }
        table.insert(tallies[key].made, { inst = inst, task = task })
    end
end

local function watch_tasks(method)
    local start = EntityScript[method]
    EntityScript[method] = function(inst, ...)
        local task = start(inst, ...)
        count("tasks", sites.caller(3), inst, task)
        return task
    end
end

function growth.start()
    tallies, is_counting = {}, true
    if not is_installed then
        is_installed = true
        watch_tasks("DoTaskInTime")
        watch_tasks("DoPeriodicTask")
        TheWorld:ListenForEvent("entity_spawned", function(_, inst)
            count("entities", sites.caller(SEARCH_DEPTH), inst)
        end)
    end
end

function growth.stop()
    is_counting = false
end

local function lives_on(record)
    local inst = record.inst
    return inst:IsValid() and (not record.task or inst.pendingtasks ~= nil and inst.pendingtasks[record.task] ~= nil)
end

---@return { what: string, site: Site, count: integer }[]
function growth.sample()
    local samples = {}
    for _, tally in pairs(tallies) do
        -- One task on each of many entities is no leak of tasks, so the busiest entity's are counted.
        local alive, by_entity, most = {}, {}, 0
        for _, record in ipairs(tally.made) do
            if lives_on(record) then
                alive[#alive + 1] = record
                by_entity[record.inst] = (by_entity[record.inst] or 0) + 1
                most = math.max(most, by_entity[record.inst])
            end
        end
        tally.made = alive
        samples[#samples + 1] =
            { what = tally.what, site = tally.site, count = tally.what == "tasks" and most or #alive }
    end
    return samples
end

return growth
