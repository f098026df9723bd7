-- The time of day and the moon. Commands arrive as events on the world, which hears of the result on the next tick.
local PHASES = { "day", "dusk", "night" }
local PLACE_OF = { day = 1, dusk = 2, night = 3 }
local SEGMENTS = 16
local MOONS = (
    "new quarter quarter quarter half half half threequarter threequarter threequarter "
    .. "full threequarter threequarter threequarter half half half quarter quarter quarter"
):split(" ")
local FULL_MOON_DAY = 11

local COMMANDS = {}

---@class Clock
local Clock = Class(function(self, inst)
    self.inst, self.cycles, self.moonday, self.place = inst, 0, 1, 1
    self.segs = { day = TUNING.DAY_SEGS_DEFAULT, dusk = TUNING.DUSK_SEGS_DEFAULT, night = TUNING.NIGHT_SEGS_DEFAULT }
    self.remaining = self.segs.day * TUNING.SEG_TIME
    self.news = { segs = true, phase = true, moon = true }
    for event, command in pairs(COMMANDS) do
        inst:ListenForEvent(event, function(_, data)
            command(self, data)
        end, TheWorld)
    end
    inst:StartUpdatingComponent(self)
end)

local function length_of(self, place)
    return self.segs[PHASES[place]] * TUNING.SEG_TIME
end

local function time_of_day(self)
    local ends = 0
    for place = 1, self.place do
        ends = ends + length_of(self, place)
    end
    return ends - self.remaining
end

local function enter(self, place)
    self.place, self.remaining, self.news.phase = place, length_of(self, place), true
end

local function begin_day(self)
    self.cycles, self.news.cycles = self.cycles + 1, true
    if not self.moonlocked then
        local before = MOONS[self.moonday]
        self.moonday = self.moonday % #MOONS + 1
        self.news.moon = self.news.moon or MOONS[self.moonday] ~= before
    end
    enter(self, 1)
    TheWorld:PushEvent("ms_cyclecomplete", self.cycles)
end

local function advance(self, dt)
    while dt >= self.remaining do
        dt = dt - self.remaining
        if self.place == #PHASES then
            begin_day(self)
        else
            enter(self, self.place + 1)
        end
    end
    self.remaining = self.remaining - dt
end

function COMMANDS.ms_setphase(self, phase)
    if PLACE_OF[phase] then
        enter(self, PLACE_OF[phase])
        advance(self, 0)
    end
end

function COMMANDS.ms_nextphase(self)
    advance(self, self.remaining)
end

function COMMANDS.ms_nextcycle(self)
    begin_day(self)
    advance(self, 0)
end

---The time of day stays, so the phase may change.
function COMMANDS.ms_setclocksegs(self, segs)
    segs = segs or { day = TUNING.DAY_SEGS_DEFAULT, dusk = TUNING.DUSK_SEGS_DEFAULT, night = TUNING.NIGHT_SEGS_DEFAULT }
    local day, dusk, night = segs.day or 0, segs.dusk or 0, segs.night or 0
    if day + dusk + night ~= SEGMENTS then
        error(("a day has %d segments, not %s"):format(SEGMENTS, day + dusk + night), 0)
    elseif day == self.segs.day and dusk == self.segs.dusk then
        return
    end
    local time, place = time_of_day(self), self.place
    self.segs, self.news.segs, self.place = { day = day, dusk = dusk, night = night }, true, 1
    while self.place < #PHASES and time >= length_of(self, self.place) do
        time, self.place = time - length_of(self, self.place), self.place + 1
    end
    self.remaining = length_of(self, self.place) - time
    self.news.phase = self.news.phase or self.place ~= place
end

function COMMANDS.ms_setmoonphase(self, data)
    for day = 1, FULL_MOON_DAY do
        if MOONS[day] == data.moonphase then
            local waning = not data.iswaxing and day > 1 and day < FULL_MOON_DAY
            self.moonday, self.news.moon = waning and #MOONS - day or day, true
            return
        end
    end
end

function COMMANDS.ms_lockmoonphase(self, data)
    self.moonlocked = data and data.lock or nil
end

local function announce(self, news)
    local world = TheWorld
    if news.segs then
        world:PushEvent("clocksegschanged", shallowcopy(self.segs))
    end
    if news.cycles then
        world:PushEvent("cycleschanged", self.cycles)
    end
    if news.phase then
        world:PushEvent("phasechanged", PHASES[self.place])
    end
    if news.moon then
        local moon = MOONS[self.moonday]
        world:PushEvent("moonphasechanged", moon)
        world:PushEvent("moonphasechanged2", { moonphase = moon, waxing = self.moonday < FULL_MOON_DAY })
    end
end

---@param dt number
function Clock:OnUpdate(dt)
    local news = self.news
    if next(news) then
        self.news = {}
        announce(self, news)
    end
    advance(self, dt)
    if not self.news.phase then
        TheWorld:PushEvent("clocktick", {
            phase = PHASES[self.place],
            timeinphase = 1 - self.remaining / length_of(self, self.place),
            time = time_of_day(self) / (SEGMENTS * TUNING.SEG_TIME),
        })
    end
end

Clock.LongUpdate = advance

---@param phase "day"|"dusk"|"night"
---@return number seconds Nought during that phase.
function Clock:GetTimeUntilPhase(phase)
    local place, time = self.place, 0
    while PLACE_OF[phase] and place ~= PLACE_OF[phase] do
        time = time + (place == self.place and self.remaining or length_of(self, place))
        place = place % #PHASES + 1
    end
    return time
end

function Clock:OnSave()
    return {
        segs = shallowcopy(self.segs),
        cycles = self.cycles,
        phase = PHASES[self.place],
        mooomphasecycle = self.moonday, -- the game's spelling
        totaltimeinphase = length_of(self, self.place),
        remainingtimeinphase = self.remaining,
    }
end

function Clock:OnLoad(data)
    self.segs, self.cycles = data.segs or self.segs, data.cycles or 0
    self.moonday = data.mooomphasecycle or self.cycles % #MOONS + 1
    enter(self, PLACE_OF[data.phase] or 1)
    self.remaining = math.min(data.remainingtimeinphase or self.remaining, self.remaining)
    self.news = { segs = true, cycles = true, phase = true, moon = true }
end

---@return string
function Clock:GetDebugString()
    return ("%d %s: %2.2f"):format(self.cycles + 1, PHASES[self.place], self.remaining)
end

return Clock
