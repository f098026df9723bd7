-- A game that draws a crowd. While it is active, players nearby take part and other characters watch.
local upkeep = require("components/shared/upkeep")

local PULSE_PERIOD = 0.75
local CROWD_TAGS, UNWELCOME_TAGS, PLAYER_TAGS = { "character" }, { "monster", "player" }, { "player" }

---@class Minigame
---@field state "intro"|"playing"|"outro"
local Minigame = Class(function(self, inst)
    self.inst, self.active, self.gametype, self.state = inst, false, "unknown", "intro"
    self.spectator_dist, self.participator_dist = 20, 20
    self.watchdist_min, self.watchdist_max = TUNING.MINIGAME_CROWD_DIST_MIN, TUNING.MINIGAME_CROWD_DIST_MAX
    self.watchdist_target = TUNING.MINIGAME_CROWD_DIST_TARGET
    self.excitement_time, self.excitement_delay = 0, 5
end)

require("util/setters")(Minigame, { SetOnActivatedFn = "activate_fn", SetOnDeactivatedFn = "deactivate_fn" })

for _, phase in ipairs({ "Intro", "Playing", "Outro" }) do
    Minigame["SetIs" .. phase] = function(self)
        self.state = phase:lower()
    end
    Minigame["GetIs" .. phase] = function(self)
        return self.state == phase:lower()
    end
end

---@return boolean
function Minigame:IsActive()
    return self.active
end

local function pulse(_, self)
    self:DoActivePulse()
end

function Minigame:Activate()
    self.active = true
    upkeep.call(self.activate_fn, self.inst)
    self.active_pulse = self.active_pulse or self.inst:DoPeriodicTask(PULSE_PERIOD, pulse, 0, self)
end

function Minigame:Deactivate()
    if not self.active then
        return
    end
    self.active = false
    upkeep.cancel(self, "active_pulse")
    upkeep.call(self.deactivate_fn, self.inst)
    self.inst:PushEvent("ms_minigamedeactivated")
end

Minigame.OnRemoveFromEntity = Minigame.Deactivate

local function role(guest, name)
    return guest.components[name] or guest:AddComponent(name)
end

---@param spectator EntityScript
function Minigame:AddSpectator(spectator)
    role(spectator, "minigame_spectator"):SetWatchingMinigame(self.inst)
end

---@param participator EntityScript
function Minigame:AddParticipator(participator)
    role(participator, "minigame_participator"):SetMinigame(self.inst)
end

function Minigame:DoActivePulse()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _, onlooker in ipairs(TheSim:FindEntities(x, y, z, self.spectator_dist, CROWD_TAGS, UNWELCOME_TAGS)) do
        self:AddSpectator(onlooker)
    end
    for _, player in ipairs(TheSim:FindEntities(x, y, z, self.participator_dist, PLAYER_TAGS)) do
        self:AddParticipator(player)
    end
end

function Minigame:RecordExcitement()
    self.excitement_time = GetTime()
end

---@return number
function Minigame:TimeSinceLastExcitement()
    return GetTime() - self.excitement_time
end

---@return boolean
function Minigame:IsExciting()
    return self:TimeSinceLastExcitement() <= self.excitement_delay
end

---@return string
function Minigame:GetDebugString()
    return ("%s, %s"):format(self.gametype, self.active and self.state or "inactive")
end

return Minigame
