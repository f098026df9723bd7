-- Records what happens in a world: spawns, events, states, brain branches and rounded positions.

local brains = vivarium_module("brains")
local controls = vivarium_module("controls")

local TICKS_BETWEEN_POSITIONS = 30

-- These fire nearly every tick, or say again what another kind of record says.
local QUIET_EVENTS = {}
for name in
    ([[
    animover animqueueover locomote onremove healthdelta hungerdelta sanitydelta temperaturedelta moisturedelta
    percentusedchange perishchange onreachdestination
]]):gmatch("%S+")
do
    QUIET_EVENTS[name] = true
end

---@class TraceRecord
---@field tick integer counted from the start of the recording
---@field subject string such as "pigman#2", the second pigman seen, or "world"
---@field kind "spawn"|"remove"|"event"|"state"|"branch"|"position"|"phase"
---@field detail string

---@class TraceRecorder
---@field records TraceRecord[]
local Recorder = {}
Recorder.__index = Recorder

local recorders = {}

local function is_telling(event)
    return type(event) == "string" and not QUIET_EVENTS[event] and not event:find("dirty$")
end

local function place_of(inst)
    local x, _, z = inst.Transform:GetWorldPosition()
    -- Rounding first keeps "-0.0" out of the text.
    return ("%.1f %.1f"):format(math.floor(x * 10 + 0.5) / 10, math.floor(z * 10 + 0.5) / 10)
end

local function is_traceable(inst)
    return inst ~= TheWorld
        and inst.prefab ~= nil
        and inst.Transform ~= nil
        and not inst:HasTag("CLASSIFIED")
        and not inst:HasTag("FX")
end

function Recorder:add(subject, kind, detail)
    local tick = TheSim:GetTick() - self.first_tick
    self.records[#self.records + 1] = { tick = tick, subject = subject.label, kind = kind, detail = detail }
end

function Recorder:add_if_changed(subject, kind, detail)
    if subject[kind] ~= detail then
        subject[kind] = detail
        self:add(subject, kind, detail)
    end
end

function Recorder:admit(inst)
    if self.subject_of[inst] or not is_traceable(inst) or (self.accept and not self.accept(inst)) then
        return
    end
    local number = (self.counts[inst.prefab] or 0) + 1
    local subject = { inst = inst, label = inst.prefab .. "#" .. number, position = place_of(inst), branch = "-" }
    self.counts[inst.prefab] = number
    self.subject_of[inst] = subject
    self.subjects[#self.subjects + 1] = subject
    self:add(subject, "spawn", subject.position)
end

function Recorder:note_event(inst, event, data)
    local subject = self.subject_of[inst]
    if subject == nil or not is_telling(event) then
        return
    end
    if event == "newstate" then
        self:add_if_changed(subject, "state", tostring(data and data.statename))
    else
        self:add(subject, "event", event)
    end
end

function Recorder:sample_subject(subject, with_position)
    local inst = subject.inst
    if inst.brain or subject.branch ~= "-" then
        local branch = table.concat(brains.branch(inst), " > ")
        self:add_if_changed(subject, "branch", branch ~= "" and branch or "-")
    end
    if with_position and not inst:IsInLimbo() then
        self:add_if_changed(subject, "position", place_of(inst))
    end
end

function Recorder:sample()
    for _, guid in ipairs(self.newcomers) do
        if Ents[guid] then
            self:admit(Ents[guid])
        end
    end
    self.newcomers = {}
    self:add_if_changed(self.world, "phase", TheWorld.state.phase)

    local with_positions = (TheSim:GetTick() - self.first_tick) % TICKS_BETWEEN_POSITIONS == 0
    local remaining = {}
    for _, subject in ipairs(self.subjects) do
        if subject.inst:IsValid() then
            self:sample_subject(subject, with_positions)
            remaining[#remaining + 1] = subject
        else
            self.subject_of[subject.inst] = nil
            self:add(subject, "remove", "")
        end
    end
    self.subjects = remaining
end

local function install_hooks()
    local push_event, create_entity, post_update = EntityScript.PushEvent, Sim.CreateEntity, rawget(_G, "PostUpdate")
    rawset(EntityScript, "PushEvent", function(inst, event, data, ...)
        for _, recorder in ipairs(recorders) do
            recorder:note_event(inst, event, data)
        end
        return push_event(inst, event, data, ...)
    end)
    rawset(Sim, "CreateEntity", function(...)
        local entity = create_entity(...)
        for _, recorder in ipairs(recorders) do
            table.insert(recorder.newcomers, entity:GetGUID())
        end
        return entity
    end)
    rawset(_G, "PostUpdate", function(...)
        if post_update then
            post_update(...)
        end
        for _, recorder in ipairs(recorders) do
            recorder:sample()
        end
    end)
end

local trace = { is_telling = is_telling }

---Records from now on, for as long as the world lasts.
---@param accept? fun(inst: table): boolean which entities to follow; by default all but effects
---@return TraceRecorder
function trace.start(accept)
    if #recorders == 0 then
        install_hooks()
    end
    local recorder = setmetatable({
        records = {},
        accept = accept,
        first_tick = TheSim:GetTick(),
        world = { label = "world" },
        subjects = {},
        subject_of = {},
        counts = {},
        newcomers = {},
    }, Recorder)
    recorders[#recorders + 1] = recorder
    for _, inst in ipairs(controls.entities()) do
        recorder:admit(inst)
    end
    return recorder
end

---@param recorder TraceRecorder
---@return TraceRecord[] records those made since the last call
function trace.drain(recorder)
    local records = recorder.records
    recorder.records = {}
    return records
end

return trace
