-- A mating mood: it comes and goes by a count of days, and lasts the whole of any season that is set for it.
local call = require("components/shared/upkeep").call

local function on_new_day(self)
    if self.daystomoodchange and not self.seasonmood then
        self.daystomoodchange = self.daystomoodchange - 1
        self:CheckForMoodChange()
    end
end

local function on_season(self)
    self:ValidateMood()
end

---@class Mood
local Mood = Class(function(self, inst)
    self.inst = inst
    self.moodtimeindays, self.moodseasons = {}, {}
    self.enabled, self.worldsettingsenabled, self.isinmood, self.forcemood = true, true, false, false
    self.worldsettingsmultiplier_inmood, self.worldsettingsmultiplier_outmood = 1, 1
    self:WatchWorldState("cycles", on_new_day)
end)

require("util/setters")(Mood, { SetInMoodFn = "onentermood", SetLeaveMoodFn = "onleavemood" })

---@param enabled boolean
function Mood:Enable(enabled)
    self.enabled = enabled
    self:SetIsInMood(false, false)
end

---@param length integer days in the mood
---@param wait integer days between moods
---@param forcemood boolean? always in the mood
---@param inmood number? the default length, kept for world settings
---@param outmood number? the default wait
---@param enabled boolean? false turns moods off
function Mood:SetMoodTimeInDays(length, wait, forcemood, inmood, outmood, enabled)
    self.moodtimeindays, self.daystomoodchange = { length = length, wait = wait }, wait
    self.isinmood, self.forcemood, self.worldsettingsenabled = false, forcemood or false, enabled ~= false
    self.worldsettingsmultiplier_inmood, self.worldsettingsmultiplier_outmood = inmood or 1, outmood or 1
end

---@param activeseason string
function Mood:SetMoodSeason(activeseason)
    if not self.moodseasons[1] then
        self:WatchWorldState("season", on_season)
    end
    table.insert(self.moodseasons, activeseason)
end

function Mood:ValidateMood()
    if table.contains(self.moodseasons, TheWorld.state.season) then
        self:SetIsInMood(true, true)
    else
        self:ResetMood()
    end
end

function Mood:CheckForMoodChange()
    if self.forcemood or (self.daystomoodchange and self.daystomoodchange <= 0) then
        self:SetIsInMood(self.forcemood or not self.isinmood)
    end
end

---Ends a mood that a season brought on.
function Mood:ResetMood()
    if self.seasonmood then
        self:SetIsInMood(false, false)
    end
end

---@param inmood boolean
---@param entireseason boolean?
function Mood:SetIsInMood(inmood, entireseason)
    inmood = (inmood or self.forcemood) and self.enabled and self.worldsettingsenabled
    self.seasonmood = inmood and entireseason or false
    if inmood ~= self.isinmood then
        self.isinmood, self.daystomoodchange = inmood, self.moodtimeindays[inmood and "length" or "wait"]
        call(self[inmood and "onentermood" or "onleavemood"], self.inst)
    end
end

---@return boolean
function Mood:IsInMood()
    return self.isinmood
end

function Mood:OnSave()
    return { inmood = self.isinmood, seasonmood = self.seasonmood, daysleft = self.daystomoodchange }
end

function Mood:OnLoad(data)
    self:SetIsInMood(data.inmood, data.seasonmood)
    self.daystomoodchange = data.daysleft
end

---@return string
function Mood:GetDebugString()
    return ("%s for %s days"):format(self.isinmood and "in the mood" or "calm", tostring(self.daystomoodchange))
end

return Mood
