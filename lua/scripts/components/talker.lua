local upkeep = require("components/shared/upkeep")

---One line of a script.
---@class Line
---@overload fun(message: string, noanim?: boolean, duration?: number): Line
Line = Class(function(self, message, noanim, duration)
    self.message, self.noanim, self.duration = message, noanim, duration
end)

---Speech. Each line pushes "ontalk", and the end of a script "donetalking".
---@class Talker
---@field mod_str_fn (fun(message: string): string)?
local Talker = Class(function(self, inst)
    self.inst = inst
end)

require("util/setters")(Talker, { SetOffsetFn = "offset_fn" })

---Readies the entity for `Chatter`.
function Talker:MakeChatter()
    self.chatter = self.chatter or {}
end

---Says a line out of STRINGS.
---@param path string Such as "PIG_TALK_FIGHT"; dots reach into nested tables.
---@param index integer? Which of that table's lines.
---@param time number?
---@param forcetext boolean?
function Talker:Chatter(path, index, time, forcetext)
    local entry = self.chatter and table.getfield(STRINGS, path)
    local line = type(entry) == "table" and entry[index] or entry
    if type(line) == "string" then
        self:Say(line, time ~= 0 and time or nil, forcetext, forcetext, true)
    end
end

---Keeps the entity silent until the same source relents.
function Talker:IgnoreAll(source)
    self.ignoring = self.ignoring or {}
    self.ignoring[source or self] = true
end

function Talker:StopIgnoringAll(source)
    if self.ignoring then
        self.ignoring[source or self] = nil
        self.ignoring = next(self.ignoring) and self.ignoring or nil
    end
end

local function speak(inst, self, speech, place)
    local line = speech.lines[place]
    if line == nil then
        self:ShutUp()
        return upkeep.call(speech.onfinished, inst)
    end
    local duration = line.duration or self.lineduration or TUNING.DEFAULT_TALKER_DURATION
    self.task = inst:DoTaskInTime(duration, speak, self, speech, place + 1)
    if line.message then
        local message = upkeep.call(self.mod_str_fn, line.message) or line.message
        upkeep.call(self.ontalkfn, inst, { noanim = line.noanim, message = message })
        inst:PushEvent("ontalk", { noanim = line.noanim, duration = duration, sgparam = speech.sgparam })
    end
end

---@param script string|Line[]|nil
---@param time number?
---@param noanim boolean?
---@param force boolean? Speak even when dead, asleep or silenced.
function Talker:Say(script, time, noanim, force, _, _, _, _, onfinished, sgparam)
    local inst, sleeper = self.inst, self.inst.components.sleeper
    if not force and (self.ignoring or upkeep.is_dead(inst) or sleeper and sleeper:IsAsleep()) then
        return
    end
    upkeep.call(self.ontalk, inst, script)
    self:ShutUp()
    if script then
        local lines = type(script) == "string" and { Line(script, noanim, time) } or script
        speak(inst, self, { lines = lines, onfinished = onfinished, sgparam = sgparam }, 1)
    end
end

function Talker:ShutUp()
    if self.task then
        upkeep.cancel(self, "task")
        upkeep.call(self.donetalkingfn, self.inst)
        self.inst:PushEvent("donetalking")
    end
end

Talker.OnRemoveFromEntity = Talker.ShutUp

---@return boolean
function Talker:IsTalking()
    return self.task ~= nil
end

return Talker
