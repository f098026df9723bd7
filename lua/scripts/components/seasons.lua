-- The year, and how it shares each day between day, dusk and night.
local NEXT = { autumn = "winter", winter = "spring", spring = "summer", summer = "autumn" }
local PREVIOUS = table.invert(NEXT)
local MILD = { autumn = true, spring = true }
local SEGMENTS = 16

local COMMANDS = {}

---A mild season that is entered by command starts at its height, as if half of a longer one had gone by.
local function enter(self, season, at_height)
    self.season, self.elapsed, self.remaining = season, 0, self.lengths[season]
    self.total = self.remaining * (at_height and MILD[season] and 2 or 1)
end

local function progress(self)
    return self.total > 0 and 1 - self.remaining / self.total or 0
end

---The nearest season in a direction that has any days.
local function neighbour(self, direction)
    local season = direction[self.season]
    while self.lengths[season] == 0 and season ~= self.season do
        season = direction[season]
    end
    return season
end

local function stretch(segs, modifier)
    local day, dusk, night = segs.day * modifier.day, segs.dusk * modifier.dusk, segs.night * modifier.night
    local scale = SEGMENTS / (day + dusk + night)
    return { day = day * scale, dusk = dusk * scale, night = night * scale }
end

local function rounded(segs)
    local day, night = math.floor(segs.day + 0.5), math.floor(segs.night + 0.5)
    night = math.min(night, SEGMENTS - day)
    return { day = day, dusk = SEGMENTS - day - night, night = night }
end

---A season's own segments hold at its middle, and ease towards its neighbours' on either side.
local function todays_segs(self)
    local offset = progress(self) - 0.5
    local own, other = self.segs[self.season], self.segs[neighbour(self, offset < 0 and PREVIOUS or NEXT)]
    local share = math.abs(offset) == 0.5 and 0.5 or (1 - math.cos(PI * offset)) / 2
    local segs = {}
    for phase, count in pairs(own) do
        segs[phase] = Lerp(count, other[phase], share)
    end
    segs = rounded(segs)
    return self.modifier and rounded(stretch(segs, self.modifier)) or segs
end

---@class Seasons
local Seasons = Class(function(self, inst)
    self.inst, self.lengths = inst, {}
    self.segs = {
        autumn = { day = 8, dusk = 6, night = 2 },
        winter = { day = 5, dusk = 5, night = 6 },
        spring = { day = 5, dusk = 8, night = 3 },
        summer = { day = 11, dusk = 1, night = 4 },
    }
    for season in pairs(NEXT) do
        self.lengths[season] = TUNING[season:upper() .. "_LENGTH"]
    end
    enter(self, "autumn", true)
    for event, command in pairs(COMMANDS) do
        inst:ListenForEvent(event, function(_, data)
            command(self, data)
            TheWorld:PushEvent("ms_setclocksegs", todays_segs(self))
            self.announcement = self.announcement
                or inst:DoStaticTaskInTime(0, function()
                    self:Announce()
                end)
        end, TheWorld)
    end
end)

function COMMANDS.ms_advanceseason(self)
    self.elapsed, self.remaining = self.elapsed + 1, self.remaining - 1
    if self.remaining <= 0 then
        local season, elapsed = self.season, self.elapsed
        enter(self, neighbour(self, NEXT))
        self.elapsed = self.season == season and elapsed or 0
    end
end

COMMANDS.ms_cyclecomplete = COMMANDS.ms_advanceseason

function COMMANDS.ms_retreatseason(self)
    if self.remaining < self.total then
        self.elapsed, self.remaining = math.max(0, self.elapsed - 1), self.remaining + 1
    else
        enter(self, neighbour(self, PREVIOUS))
        self.elapsed, self.remaining = math.max(0, self.total - 1), 1
    end
end

function COMMANDS.ms_setseason(self, season)
    if NEXT[season] then
        enter(self, season, true)
    end
end

function COMMANDS.ms_setseasonlength(self, data)
    local before = self.lengths[data.season]
    if not before or before == data.length then
        return
    end
    self.lengths[data.season], self.lengthschanged = data.length, true
    if data.season ~= self.season then
        return
    elseif data.length == 0 or before == 0 then
        enter(self, data.length == 0 and neighbour(self, NEXT) or self.season, true)
    else
        self.total = self.total * data.length / before
        self.remaining = math.ceil(self.remaining * data.length / before)
    end
end

function COMMANDS.ms_setseasonclocksegs(self, segs)
    for season in pairs(NEXT) do
        local own = segs and (segs[season] or segs.default)
        if own then
            self.segs[season] = { day = own.day or 0, dusk = own.dusk or 0, night = own.night or 0 }
        end
    end
end

function COMMANDS.ms_setseasonsegmodifier(self, modifier)
    self.modifier = modifier
end

---Tells the world where the year stands.
function Seasons:Announce()
    self.announcement = nil
    if self.lengthschanged then
        self.lengthschanged = nil
        TheWorld:PushEvent("seasonlengthschanged", shallowcopy(self.lengths))
    end
    TheWorld:PushEvent("seasontick", {
        season = self.season,
        progress = progress(self),
        elapseddaysinseason = self.elapsed,
        remainingdaysinseason = self.remaining,
    })
end

function Seasons:OnSave()
    return {
        season = self.season,
        lengths = shallowcopy(self.lengths),
        segs = deepcopy(self.segs),
        totaldaysinseason = self.total,
        elapseddaysinseason = self.elapsed,
        remainingdaysinseason = self.remaining,
    }
end

function Seasons:OnLoad(data)
    self.lengths, self.segs, self.lengthschanged = data.lengths or self.lengths, data.segs or self.segs, true
    enter(self, NEXT[data.season] and data.season or "autumn", true)
    self.total = data.totaldaysinseason or self.total
    self.elapsed, self.remaining = data.elapseddaysinseason or 0, data.remainingdaysinseason or self.remaining
end

---@return string
function Seasons:GetDebugString()
    return ("%s %d -> %d days (%.0f %%)"):format(self.season, self.elapsed, self.remaining, 100 * progress(self))
end

return Seasons
