-- Overhears speech and events for the inspector. Nothing here may change what the world does.

local is_telling = vivarium_module("trace").is_telling

local EVENTS_KEPT = 60
local SPEECH_SECONDS = 2.5

local watch = {}

local speech, logs, break_events, hit = {}, {}, {}, nil

local function note_event(inst, event, data)
    local log = logs[inst.GUID]
    if break_events[inst.GUID] and break_events[inst.GUID][event] then
        hit = hit or { guid = inst.GUID, name = event }
    end
    if log and is_telling(event) then
        local detail = vivarium_module("inspector/values").fields_in_brief(data)
        log[#log + 1] = { tick = TheSim:GetTick(), name = tostring(event), detail = detail }
        if #log > EVENTS_KEPT then
            table.remove(log, 1)
        end
    end
end

local function note_speech(talker, script, seconds)
    local line = type(script) == "table" and script[1]
    local text = type(line) == "table" and line.message or script
    if type(text) == "string" and talker.task then
        speech[talker.inst.GUID] = { text = text, ends = GetTime() + (tonumber(seconds) or SPEECH_SECONDS) }
    end
end

local push_event = EntityScript.PushEvent
rawset(EntityScript, "PushEvent", function(inst, event, data, ...)
    if logs[inst.GUID] or break_events[inst.GUID] then
        note_event(inst, event, data)
    end
    return push_event(inst, event, data, ...)
end)

local Talker = require("components/talker")
local say = Talker.Say
rawset(Talker, "Say", function(talker, script, seconds, ...)
    say(talker, script, seconds, ...)
    note_speech(talker, script, seconds)
end)

---@return table<integer, { text: string }> speech what is being said, by GUID
function watch.speech()
    for guid, said in pairs(speech) do
        speech[guid] = said.ends > GetTime() and said or nil
    end
    return speech
end

---Keeps an entity's events from the first time that it is asked for them.
---@param guid integer
---@return { tick: integer, name: string, detail: string }[]
function watch.events(guid)
    if logs[guid] == nil then
        for known in pairs(logs) do
            logs[known] = Ents[known] and logs[known] or nil
        end
        logs[guid] = {}
    end
    return logs[guid]
end

---@param breakpoints { guid: integer, name: string }[]
function watch.break_on(breakpoints)
    break_events, hit = {}, nil
    for _, breakpoint in ipairs(breakpoints) do
        break_events[breakpoint.guid] = break_events[breakpoint.guid] or {}
        break_events[breakpoint.guid][breakpoint.name] = true
    end
end

---@return { guid: integer, name: string }? breakpoint the first whose event fired since the last call
function watch.take_hit()
    local taken = hit
    hit = nil
    return taken
end

return watch
