-- Keeps entities in their states while their stategraph is patched under them.

local controls = vivarium_module("controls")
local journal = vivarium_module("reload/journal")

local TOLERANCE = 1e-6

local stategraphs = {}

---@class Place
---@field inst table
---@field name string The state's.
---@field tags table<string, true> Those that the state declared.

---@param survey Survey Of the module's old text.
---@param places Place[] Gains each entity that is on one of the module's graphs.
function stategraphs.note_users_of(survey, places)
    if getmetatable(survey.value) ~= StateGraph then
        return
    end
    local users = controls.entities(function(inst)
        return inst.sg and inst.sg.sg == survey.value and inst.sg.currentstate
    end)
    local tags_of = {}
    for _, inst in ipairs(users) do
        local state = inst.sg.currentstate
        tags_of[state] = tags_of[state] or shallowcopy(state.tags)
        places[#places + 1] = { inst = inst, name = state.name, tags = tags_of[state] }
    end
end

local function next_timeline_index(sg, timeline)
    local has_begun = sg.timeinstate > 0 or sg.timelineindex ~= 1
    for index, event in ipairs(timeline or {}) do
        if not has_begun or event.time > sg.timeinstate + TOLERANCE then
            return index
        end
    end
end

---Tags that the state's code added or removed while it ran are left as they are.
local function stay(sg, state, old_tags)
    journal.set(sg, "currentstate", state)
    journal.set(sg, "timelineindex", next_timeline_index(sg, state.timeline))
    for tag in pairs(old_tags) do
        if not state.tags[tag] then
            sg:RemoveStateTag(tag)
        end
    end
    for tag in pairs(state.tags) do
        if not old_tags[tag] then
            sg:AddStateTag(tag)
        end
    end
    SGManager:Wake(sg)
end

---@param places Place[]
---@param touched table<table, true> Gains the entities.
function stategraphs.resettle(places, touched)
    for _, place in ipairs(places) do
        local sg = place.inst.sg
        local graph = sg.sg
        touched[place.inst] = true
        if graph.states[place.name] then
            stay(sg, graph.states[place.name], place.tags)
        else
            assert(graph.states[graph.defaultstate], "the stategraph " .. graph.name .. " lacks its default state")
            sg:GoToState(graph.defaultstate)
        end
    end
end

return stategraphs
