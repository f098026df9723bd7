-- Reads what the engine does not know of a world. runtime/inspector/protocol.ts gives the shapes.

local tree = vivarium_module("inspector/tree")
local values = vivarium_module("inspector/values")
local watch = vivarium_module("inspector/watch")

local probe = {}

local function sorted_keys(set, accept)
    local keys = {}
    for key, value in next, set do
        if type(key) == "string" and (accept == nil or accept(value)) then
            keys[#keys + 1] = key
        end
    end
    table.sort(keys)
    return keys
end

local function vitals(inst, speech)
    local health, combat = inst.components.health, inst.components.combat
    local left = health and tonumber(health.maxhealth) and health.currenthealth / health.maxhealth or 1
    local target = combat and combat.target and combat.target.GUID
    local said = speech[inst.GUID]
    if left < 1 or target or said then
        return { guid = inst.GUID, health = left < 1 and left or nil, target = target, speech = said and said.text }
    end
end

---@param guids integer[] the entities worth asking about
---@return table overview the clock, and those of the entities that are hurt, fighting or speaking
function probe.overview(guids)
    local speech, lively = watch.speech(), {}
    for index = 1, #guids do
        local inst = Ents[guids[index]]
        lively[#lively + 1] = inst and vitals(inst, speech)
    end
    local state = TheWorld.state
    return {
        world = TheWorld.GUID,
        clock = { day = state.cycles + 1, phase = state.phase, season = state.season },
        lively = lively,
    }
end

---@param guid integer
---@return table? details
function probe.details(guid)
    local inst = Ents[guid]
    if inst == nil then
        return nil
    end
    local components, sg = {}, inst.sg
    for index, name in ipairs(sorted_keys(inst.components)) do
        components[index] = { name = name, fields = values.fields(inst.components[name]) }
    end
    return {
        name = type(inst.name) == "string" and inst.name or "",
        state = sg and sg.currentstate and tostring(sg.currentstate.name),
        stateTags = sorted_keys(sg and sg.tags or {}),
        tree = tree.describe(inst),
        components = components,
        events = watch.events(guid),
    }
end

---@return string[] prefabs that can be spawned
function probe.prefabs()
    return sorted_keys(Prefabs, function(prefab)
        return not rawget(prefab, "is_skin") and rawget(prefab, "fn")
    end)
end

---@param guid integer
---@return { state: string?, branch: string[], health: number? }
function probe.facts(guid)
    local inst = Ents[guid]
    return {
        state = inst.sg and inst.sg.currentstate and inst.sg.currentstate.name,
        branch = vivarium_module("brains").branch(inst),
        health = inst.components.health and inst.components.health.currenthealth,
    }
end

return probe
