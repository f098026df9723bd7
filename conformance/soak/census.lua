-- Counts the things that could pile up, each by its kind.

local function place_of(fn)
    local info = debug.getinfo(fn, "S")
    return info.source:gsub("^@", "") .. ":" .. info.linedefined
end

---@return table<string, integer>
return function()
    local counts = {}
    local function count(kind)
        counts[kind] = (counts[kind] or 0) + 1
    end

    for _, inst in pairs(Ents) do
        count("entity " .. (inst.prefab or "with no prefab"))
        for event, listeners in pairs(inst.event_listeners or {}) do
            for _, fns in pairs(listeners) do
                for _ in pairs(fns) do
                    count("listener " .. event)
                end
            end
        end
    end
    for _, clock in ipairs({ scheduler, staticScheduler }) do
        for _, due in pairs(clock.attime) do
            for task in pairs(due) do
                count("task " .. place_of(task.fn))
            end
        end
        for _ in pairs(clock.tasks) do
            count("task in a thread")
        end
    end
    return counts
end
